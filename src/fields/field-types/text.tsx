import { TextControl } from '@wordpress/components';
import {
	extraProps,
	FULL_HEIGHT,
	labelProps,
	NO_MARGIN,
} from '../controls/control-props';
import { asNumber, asText } from '../model/json';
import type { ControlProps, FieldType } from '../registry';

export const text: FieldType = {
	component: ( props ) => (
		<TextControl { ...FULL_HEIGHT } { ...textProps( props ) } />
	),
	isContinuous: true,
};

export function textProps( { field, value, onChange }: ControlProps ) {
	return {
		...NO_MARGIN,
		...extraProps( field, [ 'min', 'max' ] ),
		...labelProps( field ),
		minLength: asNumber( field.min ),
		maxLength: asNumber( field.max ) || undefined,
		value: asText( value ),
		onChange,
	};
}
