/**
 * Finds the values that break their field's rules, as includes/Fields/Validation/Validator.php does.
 */
import { renamed } from '../model/renames';
import { rowsOf } from '../model/rows';
import { childrenOf, holdsValue } from '../model/tree';
import { disabledIds, valueAt } from '../model/values';
import { conditionsHoldIn, type ConditionScope } from '../panel/context';
import type { Field, FieldPath, Rule, ValueField } from '../types';
import { compare, textsOf } from './measures';

export interface Finding {
	field: ValueField;
	path: FieldPath;
	rule: Rule;
}

/** At most one for each value, in the order of the controls. What shows no control, or is disabled, is passed over. */
export function findingsOf( block: ConditionScope, saved: unknown ): Finding[] {
	const disabled = disabledIds( renamed( block.fields, saved ) );

	function walk( fields: Field[], rowPath: FieldPath ): Finding[] {
		return fields
			.filter( ( field ) => hasRules( field ) && ! field.hidden )
			.filter( ( { conditions } ) =>
				conditionsHoldIn( block, saved, rowPath, conditions )
			)
			.flatMap( ( field ) =>
				holdsValue( field )
					? check( field, [ ...rowPath, field.id ] )
					: walk( childrenOf( field ), rowPath )
			);
	}

	function check( field: ValueField, path: FieldPath ): Finding[] {
		if ( path.length === 1 && disabled.includes( field.id ) ) {
			return [];
		}

		const value = valueAt( block.fields, saved, path );
		const rule = brokenRule( field, value );
		const inRows = ( field.attributes ? rowsOf( value ) : [] ).flatMap(
			( _row, index ) =>
				walk( field.attributes ?? [], [ ...path, index ] )
		);

		return rule ? [ { field, path, rule }, ...inRows ] : inRows;
	}

	return walk( block.fields, [] );
}

export function brokenRule(
	{ validation }: Field,
	value: unknown
): Rule | undefined {
	if ( ! validation ) {
		return undefined;
	}

	const { measure, rules } = validation;
	const texts = textsOf( measure, value );
	// An optional field may stay empty. A repeater's `min` holds all the same, as its controls have it.
	const order = ( limit: unknown ) =>
		texts.length > 0 || measure === 'rows'
			? compare( measure, value, texts, limit )
			: 0;

	return rules.find( ( { code, expected, source } ) => {
		switch ( code ) {
			case 'required':
				return texts.length === 0;
			case 'min':
				return order( expected ) < 0;
			case 'max':
				return order( expected ) > 0;
			default:
				return ! texts.every( ( text ) =>
					new RegExp( `^(?:${ source })$`, 'su' ).test( text )
				);
		}
	} );
}

/** The fields directly in a group, tabs or a repeater. */
export function fieldsIn( field: Field ): Field[] {
	return field.attributes ?? childrenOf( field );
}

function hasRules( field: Field ): boolean {
	return !! field.validation || fieldsIn( field ).some( hasRules );
}
