import { setTimeout as sleep } from 'node:timers/promises';
import { Failure } from '../lib/output';

export interface Target {
	url: string;
	/** Texts that the page must have, each with its count. A page that fails is quick too. */
	expect: Record< string, number >;
	before?: () => void;
}

export interface Timing {
	median: number;
	mean: number;
}

const WARM_UP_ROUNDS = 5;

// OPcache passes over files younger than two seconds.
const SETTLE_MS = 3000;

/** Requests the pages in turn, so that a busy moment of the machine falls on all of them alike. */
export async function timeInTurn< Name extends string >(
	targets: Record< Name, Target >,
	rounds: number
): Promise< Record< Name, Timing > > {
	const series = Object.entries< Target >( targets ).map(
		( [ name, target ] ) => ( { name, target, times: [] as number[] } )
	);
	await sleep( SETTLE_MS );

	for ( let round = -WARM_UP_ROUNDS; round < rounds; round++ ) {
		for ( const { target, times } of round % 2
			? series
			: [ ...series ].reverse() ) {
			const time = await timeRequest( target );
			if ( round >= 0 ) {
				times.push( time );
			}
		}
	}

	return Object.fromEntries(
		series.map( ( { name, times } ) => [ name, summarize( times ) ] )
	) as Record< Name, Timing >;
}

async function timeRequest( {
	url,
	expect,
	before,
}: Target ): Promise< number > {
	before?.();

	const start = performance.now();
	const response = await fetch( url, { redirect: 'error' } );
	const body = await response.text();
	const time = performance.now() - start;

	for ( const [ text, count ] of Object.entries( expect ) ) {
		const found = body.split( text ).length - 1;
		if ( ! response.ok || found !== count ) {
			throw new Failure(
				`${ url } answered ${ response.status } with "${ text }" ${ found } times instead of ${ count }.`
			);
		}
	}

	return time;
}

function summarize( times: number[] ): Timing {
	const sorted = [ ...times ].sort( ( a, b ) => a - b );

	return {
		median:
			( sorted[ Math.floor( ( sorted.length - 1 ) / 2 ) ] +
				sorted[ Math.floor( sorted.length / 2 ) ] ) /
			2,
		mean: times.reduce( ( sum, time ) => sum + time ) / times.length,
	};
}
