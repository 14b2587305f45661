import type { ComponentType } from 'react';
import type { DataType, Field, FieldPath, ValueField } from './types';

export interface ControlProps {
	field: ValueField;
	/** As saved, which may be any JSON: the field may have had another type then. */
	value: unknown;
	onChange: ( value: unknown ) => void;
	path: FieldPath;
	clientId: string;
}

export interface LayoutProps {
	field: Field;
	/** The row that the field stands in. Empty among the block's own fields. */
	rowPath: FieldPath;
}

export interface FieldType {
	/** The control. Heavy ones are given as `lazy( () => import( … ) )`. */
	component?: ComponentType< ControlProps >;
	/** With `position: "toolbar"`, this replaces the button that opens the control. */
	toolbar?: ComponentType< ControlProps >;
	/** In place of a control, for a type without a value of its own. */
	layout?: ComponentType< LayoutProps >;
	/** The fields that a layout holds. */
	children?: ( field: Field ) => Field[];
	/** The default is `string`. */
	dataType?: DataType | ( ( field: Field ) => DataType );
	/** Whether changes come in runs, as in typing or dragging. A run is one undo step. */
	isContinuous?: boolean;
	/** Whether the saved text is markup. */
	isHtml?: boolean;
	/** Whether inserting the block saves this field's default at once. */
	savesOnInsert?: ( field: Field ) => boolean;
}

const types = new Map< string, FieldType >();

/**
 * Gives false if the name is taken.
 */
export function registerFieldType( name: string, type: FieldType ): boolean {
	if ( types.has( name ) ) {
		return false;
	}

	types.set( name, type );

	return true;
}

export function unregisterFieldType( name: string ): boolean {
	return types.delete( name );
}

export function fieldTypeOf( field: Field ): FieldType | undefined {
	return types.get( field.type );
}

export function dataType( field: Field ): DataType {
	const declared = fieldTypeOf( field )?.dataType ?? 'string';

	return typeof declared === 'function' ? declared( field ) : declared;
}
