import { useMemo } from '@wordpress/element';
import { applyFilters, hasFilter } from '@wordpress/hooks';
import { useEditedBlock } from '../panel/context';
import { useBlocks } from '../store/block-store';
import type { Field } from '../types';
import { readOptions, type Option } from './options';

const FILTER = 'blockstudio.field.options';

/** The options that a choice field offers now. */
export function useOptions( field: Field ): Option[] {
	const { name, clientId } = useEditedBlock();
	// A filter may read any value. Without one, other fields' changes cause no render.
	const attributes = useBlocks(
		( blocks ) =>
			hasFilter( FILTER ) ? blocks.getBlockAttributes( clientId ) : null,
		[ clientId ]
	);

	return useMemo( () => {
		const own = readOptions( field.options );
		const block = { name, clientId, attributes };
		const filtered = applyFilters( FILTER, own, field, block );

		return Array.isArray( filtered ) ? readOptions( filtered ) : own;
	}, [ field, name, clientId, attributes ] );
}
