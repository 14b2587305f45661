import { useEffect, useRef, useState } from '@wordpress/element';
import { asObject } from '../model/json';
import type { Option } from './options';

export interface Answer {
	options: Option[];
	isLoading: boolean;
	error?: string;
	retry: () => void;
}

interface Received {
	topic: string;
	question: string;
	options: Option[];
	error?: string;
}

const TYPING_MS = 250;
const NONE: Option[] = [];

/**
 * Loads options, and again when the topic or question changes and then rests.
 * Until then, the last answer on the same topic stays. Without a question, nothing is loaded.
 */
export function useAnswer(
	topic: string,
	question: string | undefined,
	load: () => Promise< Option[] >,
	firstDelay = 0
): Answer {
	const [ received, setReceived ] = useState< Received >();
	const [ attempt, setAttempt ] = useState( 0 );
	const delay = useRef( firstDelay );

	useEffect( () => {
		if ( question === undefined ) {
			return;
		}

		let isWanted = true;
		const receive = ( options: Option[], error?: string ) =>
			isWanted && setReceived( { topic, question, options, error } );
		const timer = setTimeout( () => {
			delay.current = TYPING_MS;
			load().then( receive, ( error ) =>
				receive( NONE, String( asObject( error ).message ?? '' ) )
			);
		}, delay.current );

		return () => {
			isWanted = false;
			clearTimeout( timer );
		};
		// eslint-disable-next-line react-hooks/exhaustive-deps -- The topic and the question say all that `load` does.
	}, [ topic, question, attempt ] );

	const last = received?.topic === topic ? received : undefined;
	const isCurrent = question !== undefined && last?.question === question;

	return {
		options: last?.options ?? NONE,
		isLoading: question !== undefined && ! isCurrent,
		error: isCurrent ? last.error : undefined,
		retry: () => {
			setReceived( undefined );
			setAttempt( attempt + 1 );
		},
	};
}

/** For a question that is typed from its first letter on. */
export function useTypedAnswer(
	topic: string,
	text: string,
	load: () => Promise< Option[] >
): Answer {
	return useAnswer( topic, text || undefined, load, TYPING_MS );
}
