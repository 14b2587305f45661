import {
	extraProps,
	FULL_HEIGHT,
	labelProps,
	NO_MARGIN,
} from '../../controls/control-props';
import { textOr } from '../../model/json';
import type { Field } from '../../types';

const OWN_KEYS = [
	'options',
	'optionSource',
	'returnFormat',
	'multiple',
	'stylisedUi',
	'allowNull',
	'allowReset',
	'placeholder',
];

export function selectProps( field: Field ) {
	return {
		...NO_MARGIN,
		...FULL_HEIGHT,
		...extraProps( field, OWN_KEYS ),
		...labelProps( field ),
	};
}

/** What stands for "nothing chosen". */
export function emptyLabel( field: Field ): string {
	return textOr( field.allowNull, textOr( field.placeholder, '' ) );
}
