/** Directives of our own, which let Preact work on elements that React owns. */

import type { DirectiveArguments, Props, Runtime } from './runtime';

/** On each element that React made. Its value is `live` for a component. */
export const SHARED = 'blockstudio-shared';

/** On a list whose items must not claim React's elements while hydrating. */
export const LATER = 'blockstudio-later';

const contexts = new WeakMap< Element, { type: unknown; value: unknown } >();

export function addDirectives( runtime: Runtime ): void {
	runtime.directive( SHARED, ( args ) => useShared( runtime, args ), {
		priority: 1000,
	} );
	runtime.directive( LATER, () => useLater( runtime ), { priority: 0 } );
}

/** Gives an inner block the context of the block around it, as on a page. */
export function withOuterContext(
	runtime: Runtime,
	island: Element,
	tree: unknown
): unknown {
	for ( let at = island.parentElement; at; at = at.parentElement ) {
		const outer = contexts.get( at );

		if ( outer ) {
			return runtime.h( outer.type, { value: outer.value }, tree );
		}
	}

	return tree;
}

function useLater( runtime: Runtime ): null | undefined {
	const [ isHydrated, setHydrated ] = runtime.useState( false );
	runtime.useLayoutEffect( () => setHydrated( true ), [] );

	return isHydrated ? undefined : null;
}

function useShared( runtime: Runtime, args: DirectiveArguments ): unknown {
	const { directives, element, context } = args;
	const [ life ] = runtime.useState( { isOver: false } );
	let value: unknown;

	runtime.useLayoutEffect( () => {
		const shared = element.ref.current;
		contexts.set( shared, { type: context.Provider, value } );

		return () => {
			life.isOver = true;
			contexts.delete( shared );
		};
	}, [] );
	useClasses( runtime, args );
	guardHandlers( element.props, life );

	if ( directives[ SHARED ]?.[ 0 ]?.value === 'live' ) {
		// Preact never looks inside such an element.
		element.props.dangerouslySetInnerHTML = { __html: '' };
	}

	return runtime.h( context.Consumer, null, ( current: unknown ) => {
		value = current;

		return element;
	} );
}

/** Preact leaves its listeners on an element, which here outlives the render. */
function guardHandlers( props: Props, life: { isOver: boolean } ): void {
	for ( const [ name, handler ] of Object.entries( props ) ) {
		if ( name.startsWith( 'on' ) && typeof handler === 'function' ) {
			props[ name ] = ( event: Event ) => life.isOver || handler( event );
		}
	}
}

/** Both libraries would write the whole `class` attribute, and drop the other's classes. */
function useClasses(
	runtime: Runtime,
	{ directives, element }: DirectiveArguments
): void {
	const names = ( directives.class ?? [] ).flatMap(
		( { suffix } ) => suffix ?? []
	);
	const wanted = String( element.props.class ?? '' ).split( /\s+/ );

	if ( names.length > 0 ) {
		delete element.props.class;
	}

	runtime.useLayoutEffect( () => {
		if ( names.length === 0 ) {
			return;
		}

		const shared = element.ref.current;
		const apply = () =>
			names.forEach( ( name ) =>
				shared.classList.toggle( name, wanted.includes( name ) )
			);
		const observer = new MutationObserver( apply );

		apply();
		observer.observe( shared, { attributeFilter: [ 'class' ] } );

		return () => observer.disconnect();
	} );
}
