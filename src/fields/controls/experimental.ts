export {
	__experimentalConfirmDialog as ConfirmDialog,
	__experimentalNumberControl as NumberControl,
} from '@wordpress/components';
