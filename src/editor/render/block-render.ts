import type { FieldPath } from '../../fields/types';
import { keyIgnoring, type RenderJob } from './job';
import type { QueueResult } from './queue';
import type { RenderStore } from './store';

const DEBOUNCE_MS = 500;
const RENDERS_PER_STATE = 20;

export interface Render {
	result: QueueResult;
	/** The values that this markup shows through RichText. Typing in them needs no new render. */
	typedPaths: FieldPath[];
	/** The job's key without those values. */
	key: string;
}

/** What a block should show now. `state` is its attributes object in the block editor's store. */
export interface Wanted {
	job: RenderJob;
	state: object;
}

/**
 * The renders that each state of a block has shown. Undo and redo bring back
 * the very same attributes object, so they find their render here even after
 * typing, and an entry lives exactly as long as the undo history holds it.
 */
const rendersByState = new WeakMap< object, Render[] >();

/** Decides what one block shows, and when it asks the server. */
export class BlockRender {
	private shown?: Render;
	private wanted?: Wanted;
	private pending?: { job: RenderJob; cancel: () => void };

	constructor(
		private readonly store: RenderStore,
		private readonly typedPathsOf: ( result: QueueResult ) => FieldPath[],
		private readonly onChange: () => void
	) {}

	/** The render for `wanted`, or the previous one while that is on its way. */
	resultFor( wanted: Wanted ): QueueResult | undefined {
		return ( this.find( wanted ) ?? this.shown )?.result;
	}

	want( wanted: Wanted ): void {
		this.wanted = wanted;
		const found = this.find( wanted );

		if ( found ) {
			this.cancel();
			this.show( found );
			remember( wanted.state, found );
		} else if ( ! this.isPending( wanted.job ) ) {
			this.request( wanted.job, this.shown ? DEBOUNCE_MS : 0 );
		}
	}

	/** After an outage, one click retries every block that it hit. */
	retry(): void {
		const retries = this.shown?.result.isOutage
			? [ ...this.store.outageRetries ]
			: [ this.requestAgain ];

		retries.forEach( ( requestAgain ) => requestAgain() );
	}

	stop(): void {
		this.cancel();
		this.store.outageRetries.delete( this.requestAgain );
	}

	private find( { job, state }: Wanted ): Render | undefined {
		const known = [
			this.shown,
			...( rendersByState.get( state ) ?? [] ),
		].find(
			( render ) =>
				render && render.key === keyIgnoring( job, render.typedPaths )
		);

		if ( known ) {
			return known;
		}

		const cached = this.store.peek( job );

		return cached && this.describe( job, cached );
	}

	private describe( job: RenderJob, result: QueueResult ): Render {
		const typedPaths = this.typedPathsOf( result );

		return { result, typedPaths, key: keyIgnoring( job, typedPaths ) };
	}

	private show( render: Render | undefined ): void {
		this.shown = render;

		if ( render?.result.isOutage ) {
			this.store.outageRetries.add( this.requestAgain );
		} else {
			this.store.outageRetries.delete( this.requestAgain );
		}
	}

	private isPending( job: RenderJob ): boolean {
		const typedPaths = this.shown?.typedPaths ?? [];

		return (
			!! this.pending &&
			keyIgnoring( this.pending.job, typedPaths ) ===
				keyIgnoring( job, typedPaths )
		);
	}

	private request( job: RenderJob, delay: number ): void {
		this.cancel();

		let cancelRequest: ( () => void ) | undefined;
		const timer = setTimeout( () => {
			cancelRequest = this.store.request( job, ( result ) =>
				this.receive( job, result )
			);
		}, delay );

		this.pending = {
			job,
			cancel() {
				clearTimeout( timer );
				cancelRequest?.();
			},
		};
	}

	private receive( job: RenderJob, result: QueueResult ): void {
		this.pending = undefined;
		this.show( this.describe( job, result ) );

		if ( this.wanted ) {
			this.want( this.wanted );
		}
		this.onChange();
	}

	private readonly requestAgain = (): void => {
		if ( this.wanted ) {
			this.store.forgetPreload( this.wanted.job );
			this.show( undefined );
			this.request( this.wanted.job, 0 );
			this.onChange();
		}
	};

	private cancel(): void {
		this.pending?.cancel();
		this.pending = undefined;
	}
}

function remember( state: object, render: Render ): void {
	const renders = rendersByState.get( state ) ?? [];

	if ( 'html' in render.result && ! renders.includes( render ) ) {
		rendersByState.set(
			state,
			[ render, ...renders ].slice( 0, RENDERS_PER_STATE )
		);
	}
}
