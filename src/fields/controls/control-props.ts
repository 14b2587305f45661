import { isObject } from '../model/json';
import type { Field } from '../types';

/** Opts into the sizes and margins that later WordPress versions have by default. */
export const NO_MARGIN: object = { __nextHasNoMarginBottom: true };
export const FULL_HEIGHT: object = { __next40pxDefaultSize: true };

const NOT_FOR_CONTROLS = new Set( [
	...[ 'type', 'id', 'key', 'label', 'help', 'description', 'default' ],
	...[ 'fallback', 'hidden', 'switch', 'conditions', 'position', 'set' ],
	...[ 'translate', 'ref', 'children', 'dangerouslySetInnerHTML' ],
	...[ 'aliases', 'pattern', 'patternMessage', 'validation' ],
] );

export function labelOf( field: Field ): string {
	return field.label || field.title || field.id || field.type;
}

/** A field without a label still has a name for screen readers. */
export function labelProps( field: Field ) {
	return {
		label: labelOf( field ),
		hideLabelFromVision: ! field.label || !! field.hideLabelFromVision,
		help: field.description,
	};
}

/** The keys of a definition that go to the WordPress control: all but ours and those that the type names. */
export function extraProps( field: Field, ownKeys: string[] = [] ): object {
	return Object.fromEntries(
		Object.entries( field ).filter(
			( [ key, value ] ) =>
				! NOT_FOR_CONTROLS.has( key ) &&
				! ownKeys.includes( key ) &&
				! /^([$_/]|on[A-Z])/.test( key ) &&
				( key !== 'style' || isObject( value ) )
		)
	);
}
