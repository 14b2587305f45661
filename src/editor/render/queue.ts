import type { RenderResult, ServerData } from '../server-data';
import { halve, halveByType, packBatches } from './batches';
import type { RenderJob } from './job';
import type { FailureKind, Transport } from './transport';

/** `isOutage` marks an error that says nothing about the block itself. */
export type QueueResult = RenderResult & { isOutage?: boolean };

type Listener = ( result: QueueResult ) => void;

interface Waiting {
	job: RenderJob;
	listeners: Set< Listener >;
}

interface Batch {
	jobs: RenderJob[];
	failures: number;
}

const COLLECT_MS = 20;
const RETRY_DELAYS_MS = [ 1000, 3000 ];
const PARALLEL_REQUESTS = 2;

/** Sends jobs in batches, each distinct job once, and drops what nobody waits for any more. */
export class RenderQueue {
	private readonly waiting = new Map< string, Waiting >();
	private readonly ready: Batch[] = [];
	private readonly inFlight = new Map< AbortController, RenderJob[] >();
	private collected: RenderJob[] = [];

	constructor(
		private readonly transport: Transport,
		private readonly limits: ServerData[ 'limits' ]
	) {}

	/** Calls the listener once, unless the returned function is called first. */
	add( job: RenderJob, listener: Listener ): () => void {
		const entry = this.waiting.get( job.key ) ?? this.collect( job );
		entry.listeners.add( listener );

		return () => {
			entry.listeners.delete( listener );

			if ( entry.listeners.size === 0 && this.isWanted( entry.job ) ) {
				this.waiting.delete( job.key );
				this.abortStaleRequests();
			}
		};
	}

	private collect( job: RenderJob ): Waiting {
		// A copy, so that a batch holding an earlier, cancelled entry for this job is not revived.
		const entry = { job: { ...job }, listeners: new Set< Listener >() };
		this.waiting.set( job.key, entry );

		if ( this.collected.push( entry.job ) === 1 ) {
			setTimeout( () => this.flush(), COLLECT_MS );
		}

		return entry;
	}

	private readonly isWanted = ( job: RenderJob ): boolean =>
		this.waiting.get( job.key )?.job === job;

	private abortStaleRequests(): void {
		for ( const [ controller, jobs ] of this.inFlight ) {
			if ( ! jobs.some( this.isWanted ) ) {
				controller.abort();
			}
		}
	}

	private flush(): void {
		const jobs = this.collected.filter( this.isWanted );
		this.collected = [];
		this.enqueue( packBatches( jobs, this.limits ), 0 );
	}

	private enqueue( batches: RenderJob[][], failures: number ): void {
		this.ready.push( ...batches.map( ( jobs ) => ( { jobs, failures } ) ) );
		this.sendReady();
	}

	private sendReady(): void {
		while ( this.inFlight.size < PARALLEL_REQUESTS ) {
			const batch = this.ready.shift();

			if ( ! batch ) {
				return;
			}
			void this.send( {
				...batch,
				jobs: batch.jobs.filter( this.isWanted ),
			} );
		}
	}

	private async send( batch: Batch ): Promise< void > {
		const { jobs } = batch;

		if ( ! jobs[ 0 ] ) {
			return;
		}

		const controller = new AbortController();
		this.inFlight.set( controller, jobs );
		const outcome = await this.transport(
			{
				postId: jobs[ 0 ].postId,
				blocks: jobs.map( ( job ) => job.request ),
			},
			controller.signal
		);
		this.inFlight.delete( controller );

		if ( 'results' in outcome ) {
			jobs.forEach( ( job, index ) =>
				this.settle( job, outcome.results[ index ]! )
			);
		} else if ( ! this.tryAgain( batch, outcome.failure ) ) {
			const error = { message: outcome.message };
			const isOutage = [ 'busy', 'refused' ].includes( outcome.failure );
			jobs.forEach( ( job ) => this.settle( job, { error, isOutage } ) );
		}

		this.sendReady();
	}

	private tryAgain( { jobs, failures }: Batch, kind: FailureKind ): boolean {
		if ( kind === 'busy' && failures < RETRY_DELAYS_MS.length ) {
			setTimeout(
				() => this.enqueue( [ jobs ], failures + 1 ),
				RETRY_DELAYS_MS[ failures ]
			);
			return true;
		}

		if ( kind === 'crashed' || kind === 'too-large' ) {
			const parts = ( kind === 'crashed' ? halveByType : halve )( jobs );

			if ( parts.length > 1 ) {
				this.enqueue( parts, failures );
				return true;
			}
		}

		return false;
	}

	private settle( job: RenderJob, result: QueueResult ): void {
		const entry = this.waiting.get( job.key );

		if ( entry?.job === job ) {
			this.waiting.delete( job.key );
			entry.listeners.forEach( ( listener ) => listener( result ) );
		}
	}
}
