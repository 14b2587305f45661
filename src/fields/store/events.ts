import { getBlockType } from '@wordpress/blocks';
import { asObject } from '../model/json';
import { formatPath } from '../model/path';
import type { Field, FieldPath } from '../types';
import type { BlockAttributes } from './block-store';

interface Change {
	name: string;
	clientId: string;
	fields: Field[];
	attributes: BlockAttributes;
	field: Field;
	path: FieldPath;
	value: unknown;
}

export function announceChange( change: Change ): void {
	const { name, clientId, fields, attributes, field, path, value } = change;
	const { category, blockstudio } = asObject( getBlockType( name ) );
	const detail = {
		block: {
			name,
			category,
			blockstudio: blockstudio ?? { attributes: fields },
		},
		attribute: field,
		attributes,
		value,
		clientId,
		repeaterId: path.length > 1 && formatPath( path ),
		update: () => dispatch( `blockstudio/${ name }/loaded` ),
	};

	for ( const id of namesOf( field ) ) {
		dispatch( `blockstudio/${ name }/attributes/${ id }/update`, detail );
	}
	dispatch( 'blockstudio/attributes/update', detail );
}

export function announceTab( name: string, tabs: Field ): void {
	for ( const id of namesOf( tabs ) ) {
		dispatch( `blockstudio/${ name }/tabs/${ id }/change` );
	}
}

function namesOf( { id, key }: Field ): Set< string > {
	return new Set( [ id, key ].filter( ( name ) => name !== undefined ) );
}

function dispatch( type: string, detail = {} ): void {
	document.dispatchEvent( new CustomEvent( type, { detail } ) );
}
