import { TextareaControl } from '@wordpress/components';
import type { FieldType } from '../registry';
import { textProps } from './text';

export const textarea: FieldType = {
	component: ( props ) => <TextareaControl { ...textProps( props ) } />,
	isContinuous: true,
};
