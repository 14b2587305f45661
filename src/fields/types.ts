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

export interface Tab {
	title?: string;
	conditions?: Conditions;
	attributes: Field[];
}

export type Measure =
	| 'text'
	| 'html'
	| 'amount'
	| 'date'
	| 'items'
	| 'words'
	| 'rows'
	| 'flag'
	| 'any';

export interface Rule {
	code: 'required' | 'min' | 'max' | 'pattern';
	expected: unknown;
	message: string;
	/** The pattern, rewritten so that PHP and JavaScript read it alike. */
	source?: string;
}

/** A field as PHP normalized it: the id is final and the default is in saved shape. */
export interface Field {
	type: string;
	id?: string;
	key?: string;
	/** The ids that the value may have been saved under before, with their prefixes. */
	aliases?: string[];
	label?: string;
	help?: string;
	description?: string;
	title?: string;
	default?: unknown;
	validation?: { measure: Measure; rules: Rule[] };
	conditions?: Conditions;
	attributes?: Field[];
	tabs?: Tab[];
	[ option: string ]: unknown;
}

/** A field that holds a value, as against a group or a message. */
export type ValueField = Field & { id: string };

/** Field id to value, in saved shape. */
export type FieldValues = Record< string, unknown >;

/** A value's place, as in `[ 'rows', 0, 'title' ]`. */
export type FieldPath = ( string | number )[];

/** The `blockstudio` block attribute, the only home of field values. */
export interface SavedFields {
	attributes?: FieldValues;
	disabled?: string[];
	[ key: string ]: unknown;
}

export type DataType = 'string' | 'number' | 'boolean' | 'object' | 'array';
