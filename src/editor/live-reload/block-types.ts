import { store as blocksStore } from '@wordpress/blocks';
import { dispatch } from '@wordpress/data';
import { addFilter } from '@wordpress/hooks';
import { definitionOf } from '../definitions';
import { htmlIcon } from '../registration/icon';
import { registerBlock } from '../registration/register';
import { renderStore } from '../render/editor-store';
import type { BlockChanges, ServerType } from './changes';

/** What a type has when its `block.json` no longer says otherwise. */
const UNSET = {
	icon: 'block-default',
	description: undefined,
	parent: undefined,
	ancestor: undefined,
	allowedBlocks: undefined,
	example: undefined,
	keywords: [],
	supports: {},
	providesContext: {},
};

const latestTypes = new Map< string, ServerType >();

/** WordPress takes a type from the server only once, so a newer one goes in by the filter, before all others. */
export function allowTypeUpdates(): void {
	addFilter(
		'blocks.registerBlockType',
		'blockstudio/live-reload',
		withLatest,
		-1
	);
}

/** A block that is gone, as while its `block.json` is broken, stays registered: the post may hold it. */
export function updateBlocks( changes: BlockChanges ): void {
	const data = window.blockstudioEditorData;

	data.conditionGlobals = {
		...data.conditionGlobals,
		...changes.conditionGlobals,
	};

	for ( const [ name, definition ] of Object.entries(
		changes.definitions
	) ) {
		const known = definitionOf( name );

		rememberType( name, changes.types[ name ] ?? {} );
		if ( JSON.stringify( known ) !== JSON.stringify( definition ) ) {
			data.blocks[ name ] = definition;
		}
		if ( ! known ) {
			registerBlock( name );
		}
	}

	dispatch( blocksStore ).reapplyBlockTypeFilters();
	// All of them, since any template may include the file or render the block that changed.
	Object.keys( data.blocks ).forEach( ( name ) =>
		renderStore.refresh( name )
	);
}

/** Attributes are only ever added: WordPress would not save the value of one that the type has lost. */
function rememberType( name: string, type: ServerType ): void {
	const attributes = {
		...latestTypes.get( name )?.attributes,
		...type.attributes,
	};

	latestTypes.set( name, { ...type, attributes } );
}

function withLatest(
	type: ServerType,
	name: string,
	deprecation: object | null
): ServerType {
	const latest = latestTypes.get( name );
	const icon = definitionOf( name )?.icon;

	if ( deprecation || ! latest ) {
		return type;
	}

	return {
		...type,
		...UNSET,
		...latest,
		...( icon && { icon: htmlIcon( icon ) } ),
		apiVersion: type.apiVersion,
		attributes: { ...type.attributes, ...latest.attributes },
	};
}
