import { __, sprintf } from '@wordpress/i18n';
import {
	asObject,
	isObject,
	isText,
	itemValues,
	type JsonObject,
} from '../model/json';

export interface Choice {
	value: string | number;
	label: string;
}

export interface Option extends Choice {
	disabled?: boolean;
	innerBlocks?: unknown;
	/** A saved choice that the field no longer offers. */
	isGone?: boolean;
}

export const NO_CHOICE: Choice = { value: '', label: '' };

/** Reads options as people write them: bare values, or objects with a value. */
export function readOptions( written: unknown ): Option[] {
	return ( Array.isArray( written ) ? written : [] ).flatMap( ( item ) => {
		const option: JsonObject = isObject( item ) ? item : { value: item };
		const { value, label } = option;

		return isText( value )
			? {
					...option,
					value,
					label: String( isText( label ) ? label : value ),
					disabled: !! option.disabled,
				}
			: [];
	} );
}

/** `2` finds `"2"`. */
export function findOption< T extends Choice >(
	options: T[],
	value: unknown
): T | undefined {
	return options.find(
		( option ) => String( option.value ) === String( value )
	);
}

/** The choices in a saved value, in their order. Those that are no longer options stay, marked. */
export function chosenOptions( options: Option[], saved: unknown ): Option[] {
	const chosen = new Map< string, Option >();

	for ( const item of Array.isArray( saved ) ? saved : [ saved ] ) {
		const [ value = '' ] = itemValues( [ item ] );
		const { label } = asObject( item );
		if ( value !== '' ) {
			chosen.set(
				String( value ),
				findOption( options, value ) ?? {
					value,
					label: String( isText( label ) ? label : value ),
					disabled: true,
					isGone: true,
				}
			);
		}
	}

	return [ ...chosen.values() ];
}

export function toChoice( { value, label }: Option ): Choice {
	return { value, label };
}

export function displayLabel( { label, isGone }: Option ): string {
	return isGone
		? /* translators: %s: the label of a choice. */
			sprintf( __( '%s (no longer available)', 'blockstudio' ), label )
		: label;
}

/** WordPress's controls compare values as text. */
export function toControlOption( option: Option ) {
	return {
		value: String( option.value ),
		label: displayLabel( option ),
		disabled: option.disabled,
	};
}
