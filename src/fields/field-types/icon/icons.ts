import { asObject, asText } from '../../model/json';

export const ROUTE = '/blockstudio/v1/editor/icons';

/** A set that a field offers. PHP narrows the list. */
export interface IconSet {
	name: string;
	label: string;
	subSets: string[];
}

export interface Place {
	set: string;
	subSet?: string;
}

export interface SavedIcon extends Place {
	icon: string;
}

export function savedIcon( value: unknown ): SavedIcon | undefined {
	const { set, subSet, icon } = asObject( value );

	return asText( icon ) === ''
		? undefined
		: {
				set: asText( set ),
				subSet: asText( subSet ) || undefined,
				icon: asText( icon ),
			};
}

/** The wanted set and sub-set if the field offers them, and otherwise its first. */
export function offeredPlace( sets: IconSet[], wanted?: Place ): Place {
	const { name, subSets } =
		sets.find( ( set ) => set.name === wanted?.set ) ?? sets[ 0 ];
	const subSet =
		subSets.find( ( other ) => other === wanted?.subSet ) ?? subSets[ 0 ];

	return subSet ? { set: name, subSet } : { set: name };
}
