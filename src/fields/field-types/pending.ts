/**
 * Documented types without a control in this version. They show a notice, and their values stay as saved.
 */
import { MissingControl } from '../panel/field-control';
import type { FieldType } from '../registry';
import type { DataType } from '../types';

export function pending( dataType: DataType ): FieldType {
	return { component: MissingControl, dataType };
}

export const pendingLayout: FieldType = { layout: MissingControl };
