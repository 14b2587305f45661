import { useMemo } from '@wordpress/element';
import { applyFilters, hasFilter } from '@wordpress/hooks';
import { useEditedBlock } from '../panel/context';
import type { ControlProps } from '../registry';
import { useBlocks } from '../store/block-store';
import type { Field } from '../types';
import {
	chosenOptions,
	joinOptions,
	readOptions,
	type Option,
} from './options';
import { sourceOf } from './source';
import { usePopulated, type Loading, type Search } from './use-populated';

const FILTER = 'blockstudio.field.options';

export interface Options extends Loading {
	/** What the field offers now. */
	options: Option[];
	/** The saved choices in their order, offered or not. */
	chosen: Option[];
	/** Only for a field whose options are searched elsewhere. */
	search?: Search;
}

/** A field's written and populated options, after the site's filter. */
export function useOptions(
	props: Pick< ControlProps, 'field' | 'value' | 'path' >
): Options {
	const { field, value } = props;
	const source = sourceOf( field );
	const written = useMemo( () => readOptions( field.options ), [ field ] );
	const { listed, unlisted, isComplete, search, ...loading } = usePopulated(
		source,
		written,
		props
	);

	const isSearched = !! source?.isSearched;
	const options = useFiltered(
		field,
		isSearched && source?.url === undefined
			? listed
			: joinOptions(
					written,
					isSearched ? listed : [ ...listed, ...unlisted ],
					source?.comesFirst
				)
	);
	const known = isSearched
		? [ ...options, ...written, ...unlisted ]
		: options;

	return {
		...loading,
		options,
		chosen: chosenOptions( known, value, isComplete ),
		search: isSearched ? search : undefined,
	};
}

function useFiltered( field: Field, options: Option[] ): Option[] {
	const { name, clientId } = useEditedBlock();
	// A filter may read any value. Without one, other fields' changes cause no render.
	const attributes = useBlocks(
		( blocks ) =>
			hasFilter( FILTER ) ? blocks.getBlockAttributes( clientId ) : null,
		[ clientId ]
	);
	if ( ! hasFilter( FILTER ) ) {
		return options;
	}

	const block = { name, clientId, attributes };
	const filtered = applyFilters( FILTER, [ ...options ], field, block );

	return Array.isArray( filtered ) ? readOptions( filtered ) : options;
}
