import type { FieldPath } from '../types';

/** From `rows[0].title` to `[ 'rows', 0, 'title' ]`. */
export function parsePath( path: string ): FieldPath {
	return path
		.split( /\[(\d+)\]\.?/ )
		.map( ( part, index ) => ( index % 2 ? Number( part ) : part ) )
		.filter( ( step ) => step !== '' );
}

export function formatPath( path: FieldPath ): string {
	return path
		.map( ( step, index ) => {
			if ( typeof step === 'number' ) {
				return `[${ step }]`;
			}

			return index === 0 ? step : `.${ step }`;
		} )
		.join( '' );
}
