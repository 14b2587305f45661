import { Failure } from '../lib/output';

interface Row {
	name: string;
	result: string;
	target?: string;
	isMet?: boolean;
}

/** The benchmark's results, as a Markdown table. */
export class Report {
	private readonly rows: Row[] = [];

	note( name: string, result: string ): void {
		this.rows.push( { name, result } );
	}

	atMost(
		name: string,
		value: number,
		limit: number,
		format: ( value: number ) => string = String
	): void {
		this.rows.push( {
			name,
			result: format( value ),
			target: `≤ ${ format( limit ) }`,
			isMet: value <= limit,
		} );
	}

	print(): void {
		console.log( '\n| Case | Result | Target |\n|---|---|---|' );
		for ( const { name, result, target = '', isMet } of this.rows ) {
			console.log(
				`| ${ name } | ${ result } | ${ target }${ isMet === false ? ' MISSED' : '' } |`
			);
		}

		const missed = this.rows.filter( ( { isMet } ) => isMet === false );
		if ( missed.length ) {
			throw new Failure( `${ missed.length } target(s) missed.` );
		}
	}
}
