/**
 * Types for scripts that use `window.blockstudio`. They need `@types/react`.
 *
 *     import type { FieldControlProps } from '../../plugins/blockstudio/types/blockstudio';
 */
import type { ComponentType } from 'react';

/** A field's definition from block.json, after the site's filters. */
export interface FieldDefinition {
	type: string;
	/** With the prefixes of its groups. In a row, the id within the row. */
	id?: string;
	label?: string;
	help?: string;
	description?: string;
	default?: unknown;
	[ key: string ]: unknown;
}

/** What every control gets, beside the keys of its field. */
export interface BaseControlProps< Value = unknown > {
	type: string;
	/** Empty for a field without one, which only a type without a value allows. */
	id: string;
	field: FieldDefinition;
	/**
	 * As saved. An untouched field without a default has `""`, or `false` in an added row.
	 * Old content may hold anything, so check it before use.
	 */
	value: Value | '' | false | undefined;
	/** The field's default, or else its type's. */
	defaultValue: Value | undefined;
	/** Saves any JSON. Changes in a run are one undo step. */
	onChange: ( value: Value | '' | false ) => void;
	/** The block's attributes. All fields' values are under `blockstudio.attributes`. */
	attributes: Record< string, unknown >;
	block: {
		name: string;
		category?: string;
		blockstudio: { attributes: FieldDefinition[] };
	};
	clientId: string;
	inRepeater: boolean;
	/** In a row, the value's path, such as `rows[0].name`. */
	repeaterId: string | false;
	/** Whether the author switched the field off, or its definition has `disabled`. */
	disabled: boolean;
}

/** `Keys` are those that your type reads from its fields, such as `{ max?: number }`. */
export type FieldControlProps<
	Value = unknown,
	Keys extends object = object,
> = BaseControlProps< Value > &
	Omit<
		Keys & Pick< FieldDefinition, 'label' | 'help' | 'description' >,
		keyof BaseControlProps
	>;

export interface FieldTypeSettings<
	Value = unknown,
	Keys extends object = object,
> {
	component: ComponentType< FieldControlProps< Value, Keys > >;
}

export interface Blockstudio {
	/** Gives a type its control. False if the name or the component is not valid, or the name is taken. */
	registerFieldType: < Value = unknown, Keys extends object = object >(
		name: string,
		settings: FieldTypeSettings< Value, Keys >
	) => boolean;
	/** False if the type had no control. */
	unregisterFieldType: ( name: string ) => boolean;
}

declare global {
	interface Window {
		/** In the block editor, for scripts that depend on the handle `blockstudio-blocks`. */
		blockstudio: Blockstudio;
	}
}
