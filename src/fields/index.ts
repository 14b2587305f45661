import './field-types';
import './fields.scss';

export { conditionsHold } from './model/conditions';
export { parsePath } from './model/path';
export { fieldAt, valueFields } from './model/tree';
export { readValues, savedOnInsert, withValues } from './model/values';
export { FieldsInspector } from './panel/fields-inspector';
export { dataType, registerFieldType, unregisterFieldType } from './registry';
export { useFieldValue } from './store/use-field-value';
export { startUserTypes } from './user-types';
