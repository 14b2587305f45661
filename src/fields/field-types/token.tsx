import { FormTokenField } from '@wordpress/components';
import {
	extraProps,
	FULL_HEIGHT,
	labelProps,
	NO_MARGIN,
} from '../controls/control-props';
import { chosenOptions, findOption, toChoice } from '../options/options';
import { useOptions } from '../options/use-options';
import type { ControlProps, FieldType } from '../registry';
import '../options/options.scss';

const OWN_KEYS = [ 'options', 'optionSource', 'returnFormat', 'optionsOnly' ];

export const token: FieldType = { component: Tokens, dataType: 'array' };

function Tokens( props: ControlProps ) {
	const { field, value, onChange } = props;
	const { label, hideLabelFromVision, help } = labelProps( field );
	const offered = useOptions( props ).options.filter(
		( option ) => ! option.disabled && option.value !== ''
	);
	// Tokens keep the labels that they were saved with.
	const saved = chosenOptions( [], value );

	const toToken = ( text: string ) =>
		findOption( saved, text ) ??
		findOption( offered, text ) ??
		( field.optionsOnly ? undefined : { value: text, label: text } );

	return (
		<div
			className={ `blockstudio-options__tokens${ hideLabelFromVision ? ' is-unlabelled' : '' }` }
		>
			<FormTokenField
				{ ...NO_MARGIN }
				{ ...FULL_HEIGHT }
				tokenizeOnBlur
				__experimentalExpandOnFocus={ !! field.optionsOnly }
				{ ...extraProps( field, OWN_KEYS ) }
				label={ label }
				value={ saved.map( ( item ) => String( item.value ) ) }
				suggestions={ offered.map( ( item ) => String( item.value ) ) }
				__experimentalValidateInput={ ( text ) =>
					!! toToken( text.trim() )
				}
				onChange={ ( texts ) =>
					onChange(
						texts
							.flatMap(
								( text ) => toToken( String( text ) ) ?? []
							)
							.map( toChoice )
					)
				}
			/>
			{ help && <p className="blockstudio-fields__note">{ help }</p> }
		</div>
	);
}
