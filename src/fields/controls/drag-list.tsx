/**
 * Reordering by pointer. The only module that imports dnd-kit, and loaded on first use.
 */
import type { ReactNode } from 'react';
import {
	closestCenter,
	DndContext,
	PointerSensor,
	pointerWithin,
	useSensor,
	useSensors,
	type CollisionDetection,
	type DragEndEvent,
} from '@dnd-kit/core';
import {
	SortableContext,
	useSortable,
	verticalListSortingStrategy,
} from '@dnd-kit/sortable';

export type ItemKey = string | number;

/** Gets the props that make an element the item's handle. */
type RenderItem = ( index: number, dragProps: object ) => ReactNode;

interface Props {
	keys: ItemKey[];
	onMove: ( from: number, to: number ) => void;
	renderItem: RenderItem;
}

const SENSOR_OPTIONS = { activationConstraint: { distance: 4 } };

/** SortableList announces moves, in the user's language. */
const silence = () => undefined;
const ACCESSIBILITY = {
	screenReaderInstructions: { draggable: '' },
	announcements: {
		onDragStart: silence,
		onDragOver: silence,
		onDragEnd: silence,
		onDragCancel: silence,
	},
};

/** Open rows are tall, so the pointer says more than the dragged row's centre. */
const detectTarget: CollisionDetection = ( input ) => {
	const underPointer = pointerWithin( input );

	return underPointer.length > 0 ? underPointer : closestCenter( input );
};

export default function DragList( { keys, onMove, renderItem }: Props ) {
	const sensors = useSensors( useSensor( PointerSensor, SENSOR_OPTIONS ) );
	const onDragEnd = ( { active, over }: DragEndEvent ) => {
		if ( over ) {
			onMove( keys.indexOf( active.id ), keys.indexOf( over.id ) );
		}
	};

	return (
		<DndContext
			sensors={ sensors }
			collisionDetection={ detectTarget }
			accessibility={ ACCESSIBILITY }
			onDragEnd={ onDragEnd }
		>
			<SortableContext
				items={ keys }
				strategy={ verticalListSortingStrategy }
			>
				<ul className="blockstudio-fields__items">
					{ keys.map( ( id, index ) => (
						<Item key={ id } { ...{ id, index, renderItem } } />
					) ) }
				</ul>
			</SortableContext>
		</DndContext>
	);
}

function Item( {
	id,
	index,
	renderItem,
}: {
	id: ItemKey;
	index: number;
	renderItem: RenderItem;
} ) {
	const { setNodeRef, listeners, transform, transition, isDragging } =
		useSortable( { id } );

	return (
		<li
			ref={ setNodeRef }
			className={ `blockstudio-fields__item${
				isDragging ? ' is-dragging' : ''
			}` }
			style={ {
				transform: transform
					? `translateY(${ transform.y }px)`
					: undefined,
				transition,
			} }
		>
			{ renderItem( index, listeners ?? {} ) }
		</li>
	);
}
