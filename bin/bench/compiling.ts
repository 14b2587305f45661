import { remove } from '../lib/files';
import { Failure } from '../lib/output';
import type { Site } from '../lib/site';
import type { Report } from './report';

const COUNTER = `<?php
add_action( 'shutdown', static function () {
	$classes = preg_grep( '/ScssPhp|MatthiasMullie|Peast|^Blockstudio.Assets.(Css|Js|Compiling).\\w*(Compiler|Builder)$/', get_declared_classes() );
	printf( '<!-- compiled %d with %d -->', did_action( 'blockstudio/assets/compile' ), count( $classes ) );
}, PHP_INT_MAX );
`;

/** Counts what a warm request compiles, and makes sure that a cold one is seen to. */
export async function countCompiling(
	site: Site,
	url: string,
	report: Report
): Promise< void > {
	const count = async () => {
		const page = await ( await fetch( url ) ).text();
		const [ , files, classes ] =
			page.match( /<!-- compiled (\d+) with (\d+) -->/ ) ?? [];

		return { files: Number( files ), classes: Number( classes ) };
	};

	site.write( { 'mu-plugins/counter.php': COUNTER } );
	const warm = await count();
	remove( site.content( 'blockstudio/cache' ) );
	const cold = await count();
	remove( site.content( 'mu-plugins/counter.php' ) );

	if ( ! cold.files || ! cold.classes ) {
		throw new Failure( `${ url } compiled nothing with an empty cache.` );
	}
	report.atMost( '… files that a warm request compiles', warm.files, 0 );
	report.atMost( '… compiler classes that it loads', warm.classes, 0 );
}
