import { createRoot } from '@wordpress/element';
import { Screen } from './screen';
import './admin.scss';

const container = document.getElementById( 'blockstudio-admin' );

if ( container ) {
	createRoot( container ).render( <Screen /> );
}
