import type { ConditionGlobals, ConditionRule, Conditions } from '../types';
import { asNumber, isObject } from './json';

type Comparison = ( actual: unknown, wanted: unknown ) => boolean;

/** Gives the saved value of the field that a rule names. */
export type FieldReader = ( id: string, rule: ConditionRule ) => unknown;

const OPERATORS = new Map< unknown, Comparison >( [
	[ '==', isEqual ],
	[ '!=', ( actual, wanted ) => ! isEqual( actual, wanted ) ],
	[ 'includes', includes ],
	[ '!includes', ( actual, wanted ) => ! includes( actual, wanted ) ],
	[ 'empty', isEmpty ],
	[ '!empty', ( actual ) => ! isEmpty( actual ) ],
	[ '<', numeric( ( a, b ) => a < b ) ],
	[ '>', numeric( ( a, b ) => a > b ) ],
	[ '<=', numeric( ( a, b ) => a <= b ) ],
	[ '>=', numeric( ( a, b ) => a >= b ) ],
] );

/**
 * Whether all rules of any inner list hold. A rule that cannot be judged is passed over:
 * one without a known operator, about an unknown global, or about a field where there is no reader.
 */
export function conditionsHold(
	conditions: Conditions | undefined,
	globals: ConditionGlobals,
	readField?: FieldReader
): boolean {
	// A block's own conditions arrive as they were written.
	const lists = Array.isArray( conditions )
		? conditions.filter( ( rules ) => Array.isArray( rules ) )
		: [];

	return (
		lists.length === 0 ||
		lists.some( ( rules ) =>
			rules.every( ( rule ) => ruleHolds( rule, globals, readField ) )
		)
	);
}

function ruleHolds(
	rule: ConditionRule | null,
	globals: ConditionGlobals,
	readField?: FieldReader
): boolean {
	const compare = OPERATORS.get( rule?.operator );
	if ( ! rule || ! compare ) {
		return true;
	}

	if (
		typeof rule.type === 'string' &&
		Object.hasOwn( globals, rule.type )
	) {
		return compare( globals[ rule.type ], plain( rule.value ) );
	}
	if ( readField && [ 'string', 'number' ].includes( typeof rule.id ) ) {
		const actual = readField( String( rule.id ), rule );

		return compare( plain( actual ), plain( rule.value ) );
	}

	return true;
}

/** Choices stand for their values, and flags for the text that PHP makes of them. */
function plain( value: unknown ): unknown {
	if ( Array.isArray( value ) ) {
		return value.map( plain );
	}
	if ( isObject( value ) && 'value' in value ) {
		return plain( value.value );
	}
	if ( typeof value === 'boolean' ) {
		return value ? '1' : '';
	}

	return value ?? '';
}

function isEmpty( value: unknown ): boolean {
	return typeof value === 'object' && value !== null
		? Object.keys( value ).length === 0
		: value === '';
}

function isEqual( actual: unknown, wanted: unknown ): boolean {
	if ( typeof actual === 'number' || typeof wanted === 'number' ) {
		return numeric( ( a, b ) => a === b )( actual, wanted );
	}

	return (
		( isEmpty( actual ) && isEmpty( wanted ) ) ||
		JSON.stringify( actual ) === JSON.stringify( wanted )
	);
}

function includes( actual: unknown, wanted: unknown ): boolean {
	if ( Array.isArray( actual ) ) {
		return actual.some( ( item ) => isEqual( item, wanted ) );
	}

	return (
		! isEmpty( actual ) &&
		typeof actual !== 'object' &&
		typeof wanted !== 'object' &&
		String( actual ).includes( String( wanted ) )
	);
}

function numeric( compare: ( a: number, b: number ) => boolean ): Comparison {
	return ( actual, wanted ) =>
		compare( asNumber( actual ) ?? NaN, asNumber( wanted ) ?? NaN );
}
