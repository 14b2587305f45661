import { ColorPalette } from '@wordpress/components';
import { labelOf } from '../controls/control-props';
import { Fieldset } from '../controls/fieldset';
import { LoadError } from '../options/options-status';
import { useSwatches } from '../options/use-swatches';
import type { ControlProps, FieldType } from '../registry';

export const color: FieldType = {
	component: Color,
	dataType: 'object',
	isContinuous: true,
};

function Color( props: ControlProps ) {
	const { field } = props;
	const { state, swatches, current, pick } = useSwatches( props, 'color' );

	return (
		<Fieldset field={ field }>
			<ColorPalette
				__experimentalIsRenderedInSidebar
				aria-label={ labelOf( field ) }
				clearable={ field.clearable !== false }
				enableAlpha={ !! field.enableAlpha }
				disableCustomColors={ !! field.disableCustomColors }
				colors={ swatches.map( ( { css, ...names } ) => ( {
					...names,
					color: css,
				} ) ) }
				value={ current }
				onChange={ pick }
			/>
			<LoadError { ...state } />
		</Fieldset>
	);
}
