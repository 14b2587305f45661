export interface ConditionRule {
	id?: string;
	type?: string;
	operator?: string;
	value?: unknown;
	context?: string;
}

/** Holds when every rule of any inner list holds. */
export type Conditions = ConditionRule[][];

export type ConditionGlobals = Record< string, string >;

/** A field as PHP normalized it: the id is final and the default is in saved shape. */
export interface Field {
	type: string;
	id?: string;
	key?: string;
	label?: string;
	default?: unknown;
	conditions?: Conditions;
	attributes?: Field[];
	tabs?: { title?: string; attributes: Field[] }[];
	[ option: string ]: unknown;
}

/** Field id to value, in saved shape. */
export type FieldValues = Record< string, unknown >;

/** The `blockstudio` block attribute, the only home of field values. */
export interface SavedFields {
	attributes?: FieldValues;
	disabled?: string[];
	[ key: string ]: unknown;
}
