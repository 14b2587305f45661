import {
	ToggleControl,
	ToolbarButton,
	VisuallyHidden,
} from '@wordpress/components';
import {
	extraProps,
	labelOf,
	labelProps,
	NO_MARGIN,
} from '../controls/control-props';
import type { ControlProps, FieldType } from '../registry';

export const toggle: FieldType = {
	component: Toggle,
	toolbar: ToolbarToggle,
	dataType: 'boolean',
};

function Toggle( { field, value, onChange }: ControlProps ) {
	const { label, hideLabelFromVision, help } = labelProps( field );

	return (
		<ToggleControl
			{ ...NO_MARGIN }
			{ ...extraProps( field ) }
			label={
				hideLabelFromVision ? (
					<VisuallyHidden>{ label }</VisuallyHidden>
				) : (
					label
				)
			}
			help={ help }
			checked={ isOn( value ) }
			onChange={ onChange }
		/>
	);
}

function ToolbarToggle( { field, value, onChange }: ControlProps ) {
	return (
		<ToolbarButton
			isPressed={ isOn( value ) }
			onClick={ () => onChange( ! isOn( value ) ) }
		>
			{ labelOf( field ) }
		</ToolbarButton>
	);
}

/** As a PHP template reads it. */
function isOn( value: unknown ): boolean {
	return value && typeof value === 'object'
		? Object.keys( value ).length > 0
		: !! value && value !== '0';
}
