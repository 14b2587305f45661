/** A problem that the person can fix. It is printed without a stack trace. */
export class Failure extends Error {}

/** Progress goes to stderr, which leaves stdout to a command's result. */
export function progress( message: string ): void {
	console.error( `› ${ message }` );
}

export function printFacts( facts: Record< string, string > ): void {
	const width = Math.max(
		...Object.keys( facts ).map( ( label ) => label.length )
	);
	const lines = Object.entries( facts ).map(
		( [ label, value ] ) => `  ${ label.padEnd( width ) }  ${ value }`
	);

	console.log( `\n${ lines.join( '\n' ) }\n` );
}
