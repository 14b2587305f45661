import './field-types';
import './fields.scss';

export { conditionsHold } from './model/conditions';
export { parsePath } from './model/path';
export { fieldAt, valueFields } from './model/tree';
export { readValues, savedOnInsert, valueAt, withValues } from './model/values';
export { FieldsInspector, hasContentGroup } from './panel/fields-inspector';
export { dataType, registerFieldType, unregisterFieldType } from './registry';
export { useFieldValue } from './store/use-field-value';
export { startUserTypes } from './user-types';
