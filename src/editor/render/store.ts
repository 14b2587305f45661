import type { RenderResult } from '../server-data';
import type { RenderJob } from './job';
import { LruCache } from './lru-cache';
import type { QueueResult, RenderQueue } from './queue';

/** Characters of keys and HTML. */
const CACHE_BUDGET = 8_000_000;

/** Every render that the editor has, whether it came with the page or by request. */
export class RenderStore {
	private readonly cache = new LruCache< RenderResult >( CACHE_BUDGET );
	private readonly revisions = new Map< string, number >();
	private readonly refreshListeners = new Set< () => void >();
	private preloaded?: Map< string, RenderResult >;

	/** What each block that shows an outage does to try again. */
	readonly outageRetries = new Set< () => void >();

	/**
	 * @param queue        Fetches what is missing.
	 * @param readPreloads Called on first use, since keys depend on the registered block types.
	 */
	constructor(
		private readonly queue: RenderQueue,
		private readonly readPreloads: () => Map< string, RenderResult >
	) {}

	peek( job: RenderJob ): RenderResult | undefined {
		this.preloaded ??= this.readPreloads();

		return this.cache.get( job.key ) ?? this.preloaded.get( job.key );
	}

	/** Keeps a preloaded error from coming back while its retry is under way. */
	forgetPreload( job: RenderJob ): void {
		this.preloaded?.delete( job.key );
	}

	/** Asks the server. Returns a function that cancels. */
	request(
		job: RenderJob,
		listener: ( result: QueueResult ) => void
	): () => void {
		return this.queue.add( job, ( result ) => {
			if ( 'html' in result ) {
				const weight = job.key.length + result.html.length;
				this.cache.set( job.key, result, weight );
			}
			listener( result );
		} );
	}

	/** Part of every key, so that raising it outdates all renders of a block type. */
	revisionOf( name: string ): number {
		return this.revisions.get( name ) ?? 0;
	}

	refresh( name: string ): void {
		this.revisions.set( name, this.revisionOf( name ) + 1 );
		this.refreshListeners.forEach( ( listener ) => listener() );
	}

	readonly onRefresh = ( listener: () => void ): ( () => void ) => {
		this.refreshListeners.add( listener );

		return () => this.refreshListeners.delete( listener );
	};
}
