import { useState } from '@wordpress/element';
import { itemValues } from '../model/json';
import { useEditedBlock } from '../panel/context';
import type { ControlProps } from '../registry';
import { useSaved } from '../store/block-store';
import { findOption, type Option } from './options';
import { placeholderValues } from './placeholders';
import { requestChosen, requestList, type OptionQuery } from './requests';
import type { OptionSource } from './source';
import { useAnswer, useTypedAnswer } from './use-answer';

export interface Loading {
	isLoading: boolean;
	error?: string;
	retry: () => void;
}

export interface Search {
	/** The text that the offered options are the matches for, once they have come. */
	answered: string;
	onChange: ( text: string ) => void;
}

interface Populated extends Loading {
	listed: Option[];
	/** The options of saved values beyond the list. */
	unlisted: Option[];
	/** Whether a saved value that is in neither is no option any more. */
	isComplete: boolean;
	search: Search;
}

/** Loads what `populate` adds to the written options. Without a source, nothing is requested. */
export function usePopulated(
	source: OptionSource | undefined,
	written: Option[],
	{ value, path }: Pick< ControlProps, 'value' | 'path' >
): Populated {
	const query = useQuery( source, path );
	const topic = JSON.stringify( query );
	const [ typed, setTyped ] = useState( '' );
	const list = async ( text: string ) =>
		source ? requestList( source, query, text ) : [];

	const first = useAnswer( topic, source && '', () => list( '' ) );
	const matches = useTypedAnswer( topic, typed, () => list( typed ) );

	const hasFirst = ! first.isLoading && first.error === undefined;
	const canLookUp = !! source && source.url === undefined && hasFirst;
	const missing = itemValues( canLookUp ? value : [] )
		.map( String )
		.filter(
			( item ) =>
				item !== '' &&
				! findOption( written, item ) &&
				! findOption( first.options, item )
		);
	const chosen = useAnswer(
		topic,
		missing.length > 0 ? JSON.stringify( missing ) : undefined,
		() => requestChosen( query, missing )
	);

	const shown = typed ? matches : first;
	const failed = shown.error === undefined ? chosen : shown;

	return {
		listed: shown.options,
		unlisted: [ ...chosen.options, ...( typed ? first.options : [] ) ],
		isComplete:
			! source ||
			( canLookUp && ! chosen.isLoading && chosen.error === undefined ),
		isLoading: shown.isLoading,
		error: failed.error,
		retry: failed.retry,
		search: {
			answered: shown.isLoading ? '' : typed,
			onChange: ( text ) => setTyped( text.trim() && text ),
		},
	};
}

function useQuery(
	source: OptionSource | undefined,
	path: ControlProps[ 'path' ]
): OptionQuery {
	const { name, clientId, fields, conditionGlobals } = useEditedBlock();
	const paths = source?.paths;
	// As text, so that only a change of these values causes a render.
	const values = useSaved(
		clientId,
		( saved ) =>
			paths?.length
				? JSON.stringify( placeholderValues( paths, fields, saved ) )
				: '{}',
		[ paths, fields ]
	);

	return {
		postId: Number( conditionGlobals.postId ) || 0,
		block: name,
		field: path.filter( ( step ) => typeof step === 'string' ),
		values: JSON.parse( values ),
	};
}
