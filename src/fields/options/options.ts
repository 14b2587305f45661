import { decodeEntities } from '@wordpress/html-entities';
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
	/** Its label may hold entities, as WordPress's titles and term names do. */
	isPopulated?: boolean;
	/** The value under which older content may have saved it. */
	formerValue?: unknown;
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
export function findOption(
	options: Option[],
	value: unknown
): Option | undefined {
	const text = String( value );

	return (
		options.find( ( option ) => String( option.value ) === text ) ??
		options.find(
			( { formerValue } ) =>
				formerValue !== undefined && String( formerValue ) === text
		)
	);
}

/** Each value once. A written option beats a populated one. */
export function joinOptions(
	written: Option[],
	populated: Option[],
	populatedFirst = false
): Option[] {
	const seen = new Set( written.map( ( { value } ) => String( value ) ) );
	const added = populated.filter(
		( { value } ) =>
			! seen.has( String( value ) ) && seen.add( String( value ) )
	);

	return populatedFirst ? [ ...added, ...written ] : [ ...written, ...added ];
}

/**
 * The choices in a saved value, in their order. Those that are not among the options stay,
 * and are marked as gone unless more options may yet come.
 */
export function chosenOptions(
	options: Option[],
	saved: unknown,
	areAllOptions = true
): Option[] {
	const chosen = new Map< string, Option >();

	for ( const item of Array.isArray( saved ) ? saved : [ saved ] ) {
		const [ value = '' ] = itemValues( [ item ] );
		const { label } = asObject( item );
		if ( value !== '' ) {
			const option = findOption( options, value ) ?? {
				value,
				label: String( isText( label ) ? label : value ),
				...( areAllOptions
					? { disabled: true, isGone: true }
					: { isPopulated: true } ),
			};
			chosen.set( String( option.value ), option );
		}
	}

	return [ ...chosen.values() ];
}

/** The options, after those choices that are not among them. */
export function withChosen( options: Option[], chosen: Option[] ): Option[] {
	return [
		...chosen.filter( ( { value } ) => ! findOption( options, value ) ),
		...options,
	];
}

export function toChoice( { value, label }: Option ): Choice {
	return { value, label };
}

export function displayLabel( option: Option ): string {
	const label = option.isPopulated
		? decodeEntities( option.label ) || String( option.value )
		: option.label;

	return option.isGone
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
