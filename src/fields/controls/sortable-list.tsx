import type { KeyboardEvent, ReactNode } from 'react';
import { speak } from '@wordpress/a11y';
import { Button, Spinner } from '@wordpress/components';
import { lazy, Suspense } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { dragHandle } from '@wordpress/icons';
import type { ItemKey } from './drag-list';

const DragList = lazy(
	() => import( /* webpackChunkName: "drag-list" */ './drag-list' )
);

const STEPS: Record< string, number > = { ArrowUp: -1, ArrowDown: 1 };

type Move = ( from: number, to: number ) => void;

interface Props< T > {
	items: T[];
	/** Unique, and staying with the item as it moves. */
	keyOf: ( item: T ) => ItemKey;
	onMove: Move;
	renderItem: ( item: T, index: number, handle: ReactNode ) => ReactNode;
}

/** Items that can be dragged by a handle, or moved with the arrow keys while it has the focus. */
export function SortableList< T >( {
	items,
	keyOf,
	onMove,
	renderItem,
}: Props< T > ) {
	const keys = items.map( keyOf );
	if ( keys.length === 0 ) {
		return null;
	}

	const move = ( from: number, to: number ) => {
		if ( from !== to && from in keys && to in keys ) {
			onMove( from, to );
			speak(
				sprintf(
					/* translators: 1: a position in a list, 2: its length. */
					__( 'Moved to position %1$d of %2$d.', 'blockstudio' ),
					to + 1,
					keys.length
				)
			);
		}
	};

	return (
		<Suspense fallback={ <Spinner /> }>
			<DragList
				keys={ keys }
				onMove={ move }
				renderItem={ ( index, dragProps ) =>
					renderItem(
						items[ index ] as T,
						index,
						<Handle { ...{ index, dragProps, move } } />
					)
				}
			/>
		</Suspense>
	);
}

function Handle( {
	index,
	dragProps,
	move,
}: {
	index: number;
	dragProps: object;
	move: Move;
} ) {
	const onKeyDown = ( event: KeyboardEvent ) => {
		const step = STEPS[ event.key ];
		if ( step ) {
			event.preventDefault();
			move( index, index + step );
		}
	};

	return (
		<Button
			{ ...dragProps }
			className="blockstudio-fields__handle"
			size="small"
			icon={ dragHandle }
			showTooltip={ false }
			label={ sprintf(
				/* translators: %d: a position in a list. */
				__(
					'Move item %d with the up and down arrow keys',
					'blockstudio'
				),
				index + 1
			) }
			onKeyDown={ onKeyDown }
		/>
	);
}
