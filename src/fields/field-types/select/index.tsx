import type { FieldType } from '../../registry';
import { MultipleSelect } from './multiple-select';
import { SingleSelect } from './single-select';

export const select: FieldType = {
	component: ( props ) =>
		props.field.multiple ? (
			<MultipleSelect { ...props } />
		) : (
			<SingleSelect { ...props } />
		),
	dataType: ( field ) => ( field.multiple ? 'array' : 'object' ),
};
