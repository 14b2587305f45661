/** The parts of `@wordpress/interactivity` that hydrating a single render needs. */

import type { InteractivityData } from '../server-data';

export type Props = Record< string, unknown >;

export interface DirectiveArguments {
	directives: Record< string, { suffix: string | null; value: unknown }[] >;
	element: { props: Props; ref: { current: Element } };
	props: { children: unknown };
	context: { Provider: unknown; Consumer: unknown };
}

interface Internals {
	h: ( type: unknown, props: Props | null, child: unknown ) => unknown;
	toVdom: ( root: Node ) => unknown;
	/** With a function as its third argument, Preact hydrates. */
	render: ( tree: unknown, parent: object, hydrates?: () => void ) => void;
	directive: (
		name: string,
		callback: ( args: DirectiveArguments ) => unknown,
		options: { priority: number }
	) => void;
	parseServerData: () => InteractivityData;
	populateServerData: ( data: unknown ) => void;
}

interface PublicApi {
	store: (
		namespace: string,
		parts: Props,
		options: { lock: string }
	) => { state: Props };
	useLayoutEffect: ( effect: () => unknown, inputs?: unknown[] ) => void;
	useState: < T >( initial: T ) => [ T, ( value: T ) => void ];
	privateApis: ( consent: string ) => Internals;
}

export type Runtime = PublicApi & Internals & { view: typeof window };

declare global {
	interface Window {
		/** Private: set in a canvas that has the runtime. */
		blockstudioInteractivity?: PublicApi;
	}
}

// WordPress hydrates only once per document, and has no public way to do it again.
const CONSENT =
	'I acknowledge that using private APIs means my theme or plugin will inevitably break in the next version of WordPress.';

const MODULE_ID = '@wordpress/interactivity';

const runtimes = new WeakMap< object, Runtime >();

/** Each canvas has its own. `prepare` runs once for each. */
export function runtimeOf(
	element: Element,
	prepare: ( runtime: Runtime ) => void
): Runtime | undefined {
	const view = element.ownerDocument.defaultView;
	const api = view?.blockstudioInteractivity;

	if ( api && ! runtimes.has( api ) ) {
		const runtime = { ...api, ...api.privateApis( CONSENT ), view };
		runtimes.set( api, runtime );
		prepare( runtime );
	}

	return api && runtimes.get( api );
}

/** For a canvas that is part of the admin page. An iframe gets the runtime from the server. */
export async function loadRuntime(): Promise< void > {
	const map = document.getElementById( 'wp-importmap' )?.textContent;
	if ( ! map?.includes( `"${ MODULE_ID }"` ) ) {
		return;
	}

	// As it loads, it takes over every interactive element that it finds. These are React's.
	Object.defineProperty( document, 'querySelectorAll', {
		configurable: true,
		value: ( selector: string ) =>
			Document.prototype.querySelectorAll.call(
				document,
				selector === '[data-wp-interactive]' ? ':not(*)' : selector
			),
	} );

	// The browser reports a failure, and the blocks stay as the server drew them.
	window.blockstudioInteractivity = await import(
		/* webpackIgnore: true */ MODULE_ID
	).catch( () => undefined );
	Reflect.deleteProperty( document, 'querySelectorAll' );
}
