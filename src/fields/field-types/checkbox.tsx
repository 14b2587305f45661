import { CheckboxControl } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { NO_MARGIN } from '../controls/control-props';
import { Fieldset } from '../controls/fieldset';
import { textOr } from '../model/json';
import {
	displayLabel,
	toChoice,
	withChosen,
	type Option,
} from '../options/options';
import { OptionsStatus } from '../options/options-status';
import { useOptions } from '../options/use-options';
import type { ControlProps, FieldType } from '../registry';

export const checkbox: FieldType = { component: Checkboxes, dataType: 'array' };

function Checkboxes( props: ControlProps ) {
	const { field, onChange } = props;
	const state = useOptions( props );
	const { chosen } = state;
	const options = state.options.filter( ( { value } ) => value !== '' );
	const enabled = options.filter( ( option ) => ! option.disabled );
	const checked = enabled.filter( ( option ) => chosen.includes( option ) );

	const set = ( some: Option[], isOn: boolean ) => {
		const list = isOn
			? [ ...new Set( [ ...chosen, ...some ] ) ]
			: chosen.filter( ( option ) => ! some.includes( option ) );
		onChange( list.map( toChoice ) );
	};

	return (
		<Fieldset field={ field }>
			{ !! field.toggle && enabled.length > 0 && (
				<CheckboxControl
					{ ...NO_MARGIN }
					className="blockstudio-options__all"
					label={ textOr(
						field.toggle,
						__( 'Select all', 'blockstudio' )
					) }
					checked={ checked.length === enabled.length }
					indeterminate={
						checked.length > 0 && checked.length < enabled.length
					}
					disabled={ !! field.disabled }
					onChange={ ( isOn ) => set( enabled, isOn ) }
				/>
			) }
			{ withChosen( options, chosen ).map( ( option ) => (
				<CheckboxControl
					{ ...NO_MARGIN }
					key={ option.value }
					className="blockstudio-options__box"
					label={ displayLabel( option ) }
					checked={ chosen.includes( option ) }
					// A choice that is gone can still be taken out.
					disabled={
						!! field.disabled ||
						( option.disabled && ! option.isGone )
					}
					onChange={ ( isOn ) => set( [ option ], isOn ) }
				/>
			) ) }
			<OptionsStatus { ...state } />
		</Fieldset>
	);
}
