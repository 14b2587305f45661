import type { FieldType } from '../registry';

/** It has no control: the template's RichText tag edits it on the canvas. */
export const richtext: FieldType = { isContinuous: true, isHtml: true };
