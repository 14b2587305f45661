import { expect, type BrowserContext } from '@playwright/test';
import type { TestSite } from './test-site';

/** Fails a test that leaves a console error, an outside request or an entry in debug.log. */
export class Guard {
	private readonly faults: string[] = [];
	private readonly allowed: Array< string | RegExp > = [];

	constructor( private readonly site: TestSite ) {}

	/** Lets pass the faults that hold this text or match this pattern. */
	allow( ...patterns: Array< string | RegExp > ): void {
		this.allowed.push( ...patterns );
	}

	watch( context: BrowserContext ): void {
		context.on( 'console', ( message ) => {
			if ( message.type() === 'error' ) {
				this.faults.push(
					`Console error: ${ message.text() } (${ message.location().url })`
				);
			}
		} );
		context.on( 'weberror', ( event ) =>
			this.faults.push(
				`Uncaught: ${ event.error().stack || event.error().message }`
			)
		);
		context.on( 'request', ( request ) => {
			if (
				/^https?:/.test( request.url() ) &&
				new URL( request.url() ).origin !== this.site.url
			) {
				this.faults.push( `Outside request: ${ request.url() }` );
			}
		} );
	}

	/** The faults since the last call that were not allowed. */
	take(): string[] {
		// An entry starts with its time and may span lines.
		const entries = this.site
			.takeLog()
			.split( /^(?=\[)/m )
			.filter( Boolean );
		const faults = [
			...this.faults.splice( 0 ),
			...entries.map( ( entry ) => `debug.log: ${ entry.trim() }` ),
		];

		return faults.filter(
			( fault ) =>
				! this.allowed.some( ( pattern ) =>
					typeof pattern === 'string'
						? fault.includes( pattern )
						: fault.search( pattern ) >= 0
				)
		);
	}

	verify(): void {
		expect(
			this.take(),
			'console errors, outside requests and debug.log'
		).toEqual( [] );
	}
}
