import apiFetch from '@wordpress/api-fetch';
import { __, sprintf } from '@wordpress/i18n';
import type {
	RenderBatch,
	RenderBatchReply,
	RenderResult,
} from '../server-data';

/**
 * Why a batch got no results.
 *
 * - `busy`: likely to pass, so worth sending again.
 * - `crashed`: probably one of its templates ended the PHP process.
 * - `too-large`: it passed a limit, ours or the web server's.
 * - `refused`: sending it again at once would not help.
 */
export type FailureKind = 'busy' | 'crashed' | 'too-large' | 'refused';

export type BatchOutcome =
	{ results: RenderResult[] } | { failure: FailureKind; message: string };

/** Never rejects. */
export type Transport = (
	batch: RenderBatch,
	signal: AbortSignal
) => Promise< BatchOutcome >;

const TIMEOUT_MS = 60_000;

export const postBatch: Transport = async ( batch, signal ) => {
	const timeout = AbortSignal.timeout( TIMEOUT_MS );

	try {
		const reply = await post(
			batch,
			AbortSignal.any( [ signal, timeout ] )
		);

		return reply?.results?.length === batch.blocks.length
			? { results: reply.results }
			: crashed();
	} catch ( error ) {
		return timeout.aborted ? timedOut() : describeFailure( error );
	}
};

async function post(
	data: RenderBatch,
	signal: AbortSignal
): Promise< RenderBatchReply | undefined > {
	const options = {
		path: '/blockstudio/v1/editor/render',
		method: 'POST',
		data,
		signal,
	};

	try {
		// Unparsed, because a parsed error loses the status of a proxy's HTML error page.
		const response = await apiFetch( { ...options, parse: false } );

		return await response.json().catch( () => undefined );
	} catch ( error ) {
		// WordPress renews an expired nonce only for parsed requests.
		if ( error instanceof Response && error.status === 403 ) {
			return apiFetch< RenderBatchReply >( options );
		}
		throw error;
	}
}

function describeFailure( error: unknown ): BatchOutcome {
	if ( error instanceof Response ) {
		return describeStatus( error.status );
	}

	const { data, message } = error as {
		data?: { status?: number };
		message?: string;
	};

	if ( data?.status && message ) {
		return { failure: 'refused', message };
	}

	return {
		failure: 'busy',
		message: __( 'The server could not be reached.', 'blockstudio' ),
	};
}

function describeStatus( status: number ): BatchOutcome {
	if ( status === 500 ) {
		return crashed();
	}

	if ( status === 413 ) {
		return {
			failure: 'too-large',
			message: __(
				'The block’s values are larger than the server accepts for a preview.',
				'blockstudio'
			),
		};
	}

	return {
		failure: status > 500 || status === 429 ? 'busy' : 'refused',
		message: sprintf(
			/* translators: %d: an HTTP status code. */
			__( 'The server answered with status %d.', 'blockstudio' ),
			status
		),
	};
}

function crashed(): BatchOutcome {
	return {
		failure: 'crashed',
		message: __(
			'PHP stopped before it finished. Look for a fatal error in the PHP error log, or for “exit” in the template.',
			'blockstudio'
		),
	};
}

function timedOut(): BatchOutcome {
	return {
		failure: 'refused',
		message: __( 'The server took too long to answer.', 'blockstudio' ),
	};
}
