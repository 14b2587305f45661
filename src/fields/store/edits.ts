/**
 * The only writes to a block. Each starts from what the store holds at that moment, so none undoes another.
 */
import { formatPath } from '../model/path';
import { fieldAt } from '../model/tree';
import { valueAt, withDisabled, withValueAt } from '../model/values';
import { fieldTypeOf } from '../registry';
import type { Field, FieldPath, SavedFields } from '../types';
import {
	accessOf,
	withBoundValues,
	writeBound,
	type BindingScope,
} from './bindings';
import { dispatchBlocks, selectBlocks, type Registry } from './block-store';
import { announceChange } from './events';

export interface EditTarget {
	registry: Registry;
	clientId: string;
	fields: Field[];
	bindings?: BindingScope;
}

/** The value that is being typed into, for each editor. */
const currentRuns = new WeakMap< Registry, string | undefined >();

/** The values as the controls show them: those of bound fields are their sources'. */
export function savedOf( target: EditTarget ): unknown {
	return target.bindings
		? withBoundValues( target.registry.select, target.bindings )
		: ownSaved( target );
}

function ownSaved( { registry, clientId }: EditTarget ): unknown {
	return selectBlocks( registry ).getBlockAttributes( clientId )?.blockstudio;
}

export function setValue(
	target: EditTarget,
	path: FieldPath,
	value: unknown
): void {
	const { registry, clientId, fields, bindings } = target;
	const id = String( path[ 0 ] );
	const access = accessOf( registry.select, clientId, bindings, id );
	const name = selectBlocks( registry ).getBlockName( clientId );
	const changed = withValueAt( fields, ownSaved( target ), path, value );
	const isSame = valueAt( fields, savedOf( target ), path ) === value;
	const isLocked = access === 'locked' || access === 'read-only';
	if ( ! name || ! changed || isSame || isLocked ) {
		return;
	}

	const field = fieldAt( fields, path );
	const run = `${ clientId } ${ formatPath( path ) }`;
	const isContinuous = field && fieldTypeOf( field )?.isContinuous;
	startStep( registry, isContinuous ? run : undefined );
	if (
		! bindings ||
		access === 'own' ||
		writeBound( registry, bindings, id, value )
	) {
		save( target, changed );
	}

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
	const saved = ownSaved( target );

	startStep( target.registry );
	save( target, withDisabled( target.fields, saved, id, isDisabled ) );
}

/** WordPress joins successive changes of one attribute into one undo step, and all fields share an attribute. */
function startStep( registry: Registry, run?: string ): void {
	if ( run === undefined || run !== currentRuns.get( registry ) ) {
		dispatchBlocks( registry ).__unstableMarkLastChangeAsPersistent();
	}
	currentRuns.set( registry, run );
}

function save(
	{ registry, clientId }: EditTarget,
	blockstudio: SavedFields
): void {
	dispatchBlocks( registry ).updateBlockAttributes( clientId, {
		blockstudio,
	} );
}
