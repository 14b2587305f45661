import { lazy } from '@wordpress/element';
import { Fieldset } from '../../controls/fieldset';
import type { FieldType } from '../../registry';

export const CodeEditor = lazy(
	() => import( /* webpackChunkName: "code" */ './code-editor' )
);

export const code: FieldType = {
	component: ( props ) => (
		<Fieldset field={ props.field }>
			<CodeEditor { ...props } />
		</Fieldset>
	),
	isContinuous: true,
};
