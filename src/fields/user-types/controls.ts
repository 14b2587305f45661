/**
 * The controls that themes and plugins give their types. One may come or go at any time.
 */
import type { ComponentType } from 'react';
import { useSyncExternalStore } from '@wordpress/element';
import type {
	Blockstudio,
	FieldControlProps,
} from '../../../types/blockstudio';

type Control = ComponentType< FieldControlProps >;

const NAME =
	/^(?!custom\/|blockstudio\/)[a-z][a-z0-9]*(-[a-z0-9]+)*\/[a-z0-9]+(-[a-z0-9]+)*$/;

const controls = new Map< string, Control >();
const listeners = new Set< () => void >();

export const publicApi: Blockstudio = {
	registerFieldType( name, settings ) {
		// Plain JavaScript may pass anything.
		const component: unknown = settings?.component;
		const isValid = typeof name === 'string' && NAME.test( name );
		if ( ! isValid || ! isControl( component ) || controls.has( name ) ) {
			return false;
		}

		controls.set( name, component );
		notify();

		return true;
	},

	unregisterFieldType( name ) {
		const wasRegistered = controls.delete( name );
		notify();

		return wasRegistered;
	},
};

export function useControl( name: string ): Control | undefined {
	return useSyncExternalStore( subscribe, () => controls.get( name ) );
}

/** `memo()`, `forwardRef()` and `lazy()` give objects. So does `createElement()`, but with props. */
function isControl( value: unknown ): value is Control {
	return (
		typeof value === 'function' ||
		( typeof value === 'object' &&
			value !== null &&
			'$$typeof' in value &&
			! ( 'props' in value ) )
	);
}

function subscribe( listener: () => void ): () => void {
	listeners.add( listener );

	return () => listeners.delete( listener );
}

function notify(): void {
	listeners.forEach( ( listener ) => listener() );
}
