import { lazy } from '@wordpress/element';
import type { FieldType } from '../../registry';

export const classes: FieldType = {
	component: lazy(
		() => import( /* webpackChunkName: "classes" */ './classes-control' )
	),
};
