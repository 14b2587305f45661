import { createContext, useContext } from '@wordpress/element';
import { conditionsHold } from '../model/conditions';
import { renamed } from '../model/renames';
import { disabledIds, valueAt } from '../model/values';
import { useSaved } from '../store/block-store';
import { setDisabled, type EditTarget } from '../store/edits';
import type { ConditionGlobals, Conditions, FieldPath } from '../types';

/** The block that a panel edits. It holds no values: each control subscribes to its own. */
export interface EditedBlock extends EditTarget {
	name: string;
	conditionGlobals: ConditionGlobals;
}

export type ConditionScope = Pick< EditedBlock, 'fields' | 'conditionGlobals' >;

export const EditedBlockContext = createContext< EditedBlock | null >( null );

export function useEditedBlock(): EditedBlock {
	const block = useContext( EditedBlockContext );
	if ( ! block ) {
		throw new Error( 'Fields must be rendered inside FieldsProvider.' );
	}

	return block;
}

export function conditionsHoldIn(
	{ fields, conditionGlobals }: ConditionScope,
	saved: unknown,
	rowPath: FieldPath,
	conditions: Conditions | undefined
): boolean {
	return conditionsHold( conditions, conditionGlobals, ( id, { context } ) =>
		valueAt(
			fields,
			saved,
			context === 'main' ? [ id ] : [ ...rowPath, id ]
		)
	);
}

/** Whether an id is in the block's `disabled` list, and a function that flips that. */
export function useDisabled( id: string ): [ boolean, () => void ] {
	const block = useEditedBlock();
	const isDisabled = useSaved(
		block.clientId,
		( saved ) =>
			disabledIds( renamed( block.fields, saved ) ).includes( id ),
		[ block.fields, id ]
	);

	return [ isDisabled, () => setDisabled( block, id, ! isDisabled ) ];
}
