/* eslint-disable @wordpress/no-unsafe-wp-apis -- WordPress has shipped these under the same names since before 6.8. */
export {
	__experimentalConfirmDialog as ConfirmDialog,
	__experimentalNumberControl as NumberControl,
} from '@wordpress/components';
