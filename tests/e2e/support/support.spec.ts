import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, test } from '.';

test( 'the guard notices console errors, other servers and debug.log', async ( {
	visitor,
	site,
	guard,
} ) => {
	const other = createServer( ( _request, response ) =>
		response.end()
	).listen( 0, '127.0.0.1' );
	await once( other, 'listening' );
	const otherUrl = `http://127.0.0.1:${ ( other.address() as AddressInfo ).port }/script.js`;
	site.write( {
		'faulty.php': `<?php require '../wp-load.php'; echo $missing; error_log( 'Harmless' ); ?>
			<link rel="icon" href="data:,"><script src="${ otherUrl }"></script>
			<script>console.error( 'Logged' ); throw new Error( 'Thrown' );</script>`,
	} );
	guard.allow( 'Harmless' );

	await visitor.goto( '/wp-content/faulty.php' );
	other.close();

	expect( guard.take() ).toEqual( [
		`Outside request: ${ otherUrl }`,
		expect.stringContaining( 'Console error: Logged' ),
		expect.stringContaining( 'Uncaught: Error: Thrown' ),
		expect.stringContaining( 'Undefined variable $missing' ),
	] );
} );

test( 'a reset undoes posts, media and files', async ( { site, page } ) => {
	const post = await site.createPost();
	const image = await site.createMedia();
	site.write( { 'mu-plugins/marker.php': '<?php const MARKER = true;' } );
	expect(
		( await page.request.get( image.url ) ).headers()[ 'content-type' ]
	).toBe( 'image/png' );

	await site.reset();

	expect(
		await site.php(
			'return array( get_post( $args ), defined( "MARKER" ) );',
			post.id
		)
	).toEqual( [ null, false ] );
	expect( ( await page.request.get( image.url ) ).status() ).toBe( 404 );
} );
