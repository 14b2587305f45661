import { lazy } from '@wordpress/element';
import type { FieldType } from '../../registry';

export const icon: FieldType = {
	component: lazy(
		() => import( /* webpackChunkName: "icon" */ './icon-control' )
	),
	dataType: 'object',
};
