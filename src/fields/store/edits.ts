/**
 * The only writes to a block. Each starts from what the store holds at that moment, so none undoes another.
 */
import { formatPath } from '../model/path';
import { fieldAt } from '../model/tree';
import { valueAt, withDisabled, withValueAt } from '../model/values';
import { fieldTypeOf } from '../registry';
import type { Field, FieldPath, SavedFields } from '../types';
import { dispatchBlocks, selectBlocks, type Registry } from './block-store';
import { announceChange } from './events';

export interface EditTarget {
	registry: Registry;
	clientId: string;
	fields: Field[];
}

/** The value that is being typed into, for each editor. */
const currentRuns = new WeakMap< Registry, string | undefined >();

export function savedOf( { registry, clientId }: EditTarget ): unknown {
	return selectBlocks( registry ).getBlockAttributes( clientId )?.blockstudio;
}

export function setValue(
	target: EditTarget,
	path: FieldPath,
	value: unknown
): void {
	const { registry, clientId, fields } = target;
	const name = selectBlocks( registry ).getBlockName( clientId );
	const saved = savedOf( target );
	const changed = withValueAt( fields, saved, path, value );
	if ( ! name || ! changed || valueAt( fields, saved, path ) === value ) {
		return;
	}

	const field = fieldAt( fields, path );
	const run = `${ clientId } ${ formatPath( path ) }`;
	const isContinuous = field && fieldTypeOf( field )?.isContinuous;
	save( target, changed, isContinuous ? run : undefined );

	const attributes = selectBlocks( registry ).getBlockAttributes( clientId );
	if ( field && attributes ) {
		const block = { name, clientId, fields, attributes };
		announceChange( { ...block, field, path, value } );
	}
}

export function setDisabled(
	target: EditTarget,
	id: string,
	isDisabled: boolean
): void {
	const saved = savedOf( target );

	save( target, withDisabled( target.fields, saved, id, isDisabled ) );
}

function save(
	{ registry, clientId }: EditTarget,
	blockstudio: SavedFields,
	run?: string
): void {
	const actions = dispatchBlocks( registry );

	// WordPress joins successive changes of one attribute into one undo step, and all fields share an attribute.
	if ( run === undefined || run !== currentRuns.get( registry ) ) {
		actions.__unstableMarkLastChangeAsPersistent();
	}
	currentRuns.set( registry, run );
	actions.updateBlockAttributes( clientId, { blockstudio } );
}
