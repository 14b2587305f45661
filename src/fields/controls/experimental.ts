export {
	__experimentalConfirmDialog as ConfirmDialog,
	__experimentalNumberControl as NumberControl,
	__experimentalUnitControl as UnitControl,
} from '@wordpress/components';
