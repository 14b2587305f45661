import { useEffect, useState } from '@wordpress/element';
import { asObject } from '../../model/json';
import { formatPath } from '../../model/path';
import { useEditedBlock, type EditedBlock } from '../../panel/context';
import { selectBlocks } from '../../store/block-store';
import type { Field, FieldPath } from '../../types';
import { useRevealInside } from '../../validation/reveal';

const STORAGE_KEY = 'blockstudio/collapsed-rows';
const MOST_REPEATERS = 200;

/** The keys of the collapsed rows, and a function that flips one. The browser remembers; the post does not. */
export function useCollapsedRows(
	field: Field,
	path: FieldPath,
	keys: number[]
): [ Set< number >, ( key: number ) => void ] {
	const block = useEditedBlock();
	const place = placeOf( block, path );
	const [ state, setState ] = useState( () => {
		const indexes = recall()[ place ];
		const isRemembered = Array.isArray( indexes );
		const collapsed = keys.filter( ( _key, index ) =>
			isRemembered ? indexes.includes( index ) : field.minimized
		);

		return { collapsed: new Set( collapsed ), isRemembered };
	} );

	useEffect( () => {
		if ( state.isRemembered ) {
			remember(
				place,
				keys.flatMap( ( key, index ) =>
					state.collapsed.has( key ) ? index : []
				)
			);
		}
	}, [ place, keys, state ] );

	const toggle = ( key: number ) => {
		const collapsed = new Set( state.collapsed );
		if ( ! collapsed.delete( key ) ) {
			collapsed.add( key );
		}
		setState( { collapsed, isRemembered: true } );
	};

	const reveal = useRevealInside( block.clientId, field, path );
	const [ revealed, setRevealed ] = useState< number >();
	if ( reveal && reveal.key !== revealed ) {
		const key = keys[ Number( reveal.path[ path.length ] ) ];
		setRevealed( reveal.key );
		if ( key !== undefined && state.collapsed.has( key ) ) {
			toggle( key );
		}
	}

	return [ state.collapsed, toggle ];
}

/** Client ids change with each load, so a block is known by its position among those of its type. */
function placeOf( block: EditedBlock, path: FieldPath ): string {
	const { registry, name, clientId, conditionGlobals } = block;
	const position = selectBlocks( registry )
		.getBlocksByName( name )
		.indexOf( clientId );

	return [ conditionGlobals.postId, name, position, formatPath( path ) ].join(
		' '
	);
}

function recall(): Record< string, unknown > {
	try {
		return asObject(
			JSON.parse( window.localStorage.getItem( STORAGE_KEY ) ?? '{}' )
		);
	} catch {
		return {};
	}
}

function remember( place: string, indexes: number[] ): void {
	const others = Object.entries( recall() ).filter(
		( [ other ] ) => other !== place
	);
	const latest = [ ...others, [ place, indexes ] ].slice( -MOST_REPEATERS );

	try {
		window.localStorage.setItem(
			STORAGE_KEY,
			JSON.stringify( Object.fromEntries( latest ) )
		);
	} catch {
		// Storage is full or forbidden. The rows stay as they are until the panel closes.
	}
}
