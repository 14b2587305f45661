import { Button, Spinner } from '@wordpress/components';
import { lazy, Suspense, useMemo, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { Fieldset } from '../../controls/fieldset';
import { asText } from '../../model/json';
import type { ControlProps, FieldType } from '../../registry';
import { CodeEditor } from '../code';

const VisualEditor = lazy(
	() => import( /* webpackChunkName: "wysiwyg" */ './visual-editor' )
);

export const wysiwyg: FieldType = {
	component: WysiwygControl,
	isContinuous: true,
	isHtml: true,
};

function WysiwygControl( { field, value, onChange }: ControlProps ) {
	const [ isSwitched, setIsSwitched ] = useState( false );
	const htmlField = useMemo(
		() => ( { ...field, language: 'html' } ),
		[ field ]
	);
	const html = asText( value );

	return (
		<Fieldset field={ field }>
			<Suspense fallback={ <Spinner /> }>
				{ isSwitched || field.mode === 'code' ? (
					<CodeEditor
						field={ htmlField }
						value={ html }
						onChange={ onChange }
					/>
				) : (
					<VisualEditor
						field={ field }
						html={ html }
						onChange={ onChange }
					/>
				) }
			</Suspense>
			{ field.mode === 'both' && (
				<Button
					variant="link"
					onClick={ () => setIsSwitched( ! isSwitched ) }
				>
					{ isSwitched
						? __( 'Edit visually', 'blockstudio' )
						: __( 'Edit as HTML', 'blockstudio' ) }
				</Button>
			) }
		</Fieldset>
	);
}
