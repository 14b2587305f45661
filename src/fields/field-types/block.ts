import type { FieldType } from '../registry';

/** It has no control: the server puts the other block's fields beside it, and makes its value from theirs. */
export const block: FieldType = {};
