import type { InteractivityData } from '../server-data';
import type { Runtime } from './runtime';

const ANY_STORE =
	'I acknowledge that using a private store means my plugin will inevitably break on the next store release.';

interface Received extends Required< InteractivityData > {
	/** The scalars that no script had defined, as `namespace::key`. */
	scalars: Set< string >;
}

const received = new WeakMap< Runtime, Received >();

/**
 * Puts a render's state into the stores. Scripts ran before it arrived, unlike
 * on a page, so their getters and their own scalars must not be overwritten.
 */
export function applyServerState(
	runtime: Runtime,
	data: InteractivityData
): void {
	const all = received.get( runtime ) ?? {
		state: {},
		config: {},
		scalars: new Set(),
	};
	received.set( runtime, all );

	// The runtime accepts only objects of its own window.
	const adopt = ( value: unknown ) =>
		runtime.view.JSON.parse( JSON.stringify( value ) );

	// What the canvas opened with is the server's too, unless a script has replaced it.
	const opening = runtime.parseServerData().state;

	for ( const [ namespace, values ] of Object.entries( data.state ?? {} ) ) {
		const { state } = runtime.store( namespace, adopt( {} ), {
			lock: ANY_STORE,
		} );

		for ( const [ key, value ] of Object.entries( values ) ) {
			const own = Object.getOwnPropertyDescriptor( state, key );
			const id = `${ namespace }::${ key }`;

			if ( ! own || own.value === opening?.[ namespace ]?.[ key ] ) {
				all.scalars.add( id );
			}
			if (
				! own?.get &&
				( all.scalars.has( id ) ||
					( value && typeof value === 'object' ) )
			) {
				state[ key ] = adopt( value );
			}
		}
	}

	// For `getServerState()` and `getConfig()`, which forget whatever is not passed again.
	for ( const part of [ 'state', 'config' ] as const ) {
		for ( const [ name, values ] of Object.entries( data[ part ] ?? {} ) ) {
			all[ part ][ name ] = { ...all[ part ][ name ], ...values };
		}
	}
	runtime.populateServerData(
		adopt( { state: all.state, config: all.config } )
	);
}
