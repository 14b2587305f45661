import type { Locator } from '@playwright/test';

interface Fiber {
	stateNode: unknown;
	memoizedProps: unknown;
	return: Fiber | null;
	child: Fiber | null;
	sibling: Fiber | null;
}

/**
 * The number of repeater rows in which a component rendered, up to the preview that follows the action.
 * A component that renders gives its children new props objects, which shows in a production build too.
 */
export async function rowsRenderedBy(
	control: Locator,
	action: () => Promise< void >
): Promise< number > {
	const before = await control.evaluateHandle( propsInRows );
	await action();
	await control.page().waitForTimeout( 2000 );
	const after = await control.evaluateHandle( propsInRows );

	return after.evaluate(
		( now, earlier ) =>
			new Set(
				[ ...now ]
					.filter( ( [ props ] ) => ! earlier.has( props ) )
					.map( ( [ , row ] ) => row )
			).size,
		before
	);
}

/** Runs in the page. Gives the row of each props object in React's current tree. */
function propsInRows( element: Element ): Map< unknown, unknown > {
	let top: Fiber = Object.entries( element ).find( ( [ key ] ) =>
		key.startsWith( '__reactFiber' )
	)?.[ 1 ];
	while ( top.return ) {
		top = top.return;
	}

	const rows = new Map< unknown, unknown >();
	const pending: [ Fiber, unknown ][] = [
		[ ( top.stateNode as { current: Fiber } ).current, null ],
	];

	for ( const [ { stateNode, memoizedProps, child }, outerRow ] of pending ) {
		const isRow =
			stateNode instanceof Element &&
			stateNode.matches( '.blockstudio-fields__item' );
		const row = isRow ? stateNode : outerRow;
		if ( row && typeof memoizedProps === 'object' ) {
			rows.set( memoizedProps, row );
		}
		for ( let next = child; next; next = next.sibling ) {
			pending.push( [ next, row ] );
		}
	}

	return rows;
}
