import { GradientPicker } from '@wordpress/components';
import { labelOf } from '../controls/control-props';
import { Fieldset } from '../controls/fieldset';
import { LoadError } from '../options/options-status';
import { useSwatches } from '../options/use-swatches';
import type { ControlProps, FieldType } from '../registry';

export const gradient: FieldType = {
	component: Gradient,
	dataType: 'object',
	isContinuous: true,
};

function Gradient( props: ControlProps ) {
	const { field } = props;
	const { state, swatches, current, pick } = useSwatches( props, 'gradient' );

	return (
		<Fieldset field={ field }>
			<GradientPicker
				__experimentalIsRenderedInSidebar
				aria-label={ labelOf( field ) }
				clearable={ field.clearable !== false }
				enableAlpha={ field.enableAlpha !== false }
				disableCustomGradients={ !! field.disableCustomGradients }
				gradients={ swatches.map( ( { css, ...names } ) => ( {
					...names,
					gradient: css,
				} ) ) }
				// The picker warns of text that is no CSS function, as a field of another type may have left.
				value={ current?.includes( '(' ) ? current : undefined }
				onChange={ pick }
			/>
			<LoadError { ...state } />
		</Fieldset>
	);
}
