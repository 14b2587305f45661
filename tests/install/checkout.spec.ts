import { copy } from '../../bin/lib/files';
import { fromRoot } from '../../bin/lib/paths';
import { copyCheckout, expect, test } from './support';

test.beforeEach( async ( { site } ) => {
	await copyCheckout( site.content( 'plugins/blockstudio' ) );
	await site.activatePlugin( 'blockstudio/plugin.php' );
} );

test( 'an unbuilt checkout renders PHP blocks and tells the administrator what to run', async ( {
	site,
	visit,
} ) => {
	await visit.expectPhpBlock();

	expect( await visit.adminScreen( 'plugins.php' ) ).toContain(
		'<code>npm run build</code>'
	);
	expect( await visit.adminScreen( 'post-new.php' ) ).not.toContain(
		'build/editor.js'
	);
	expect(
		await site.php( "return get_page_by_path( 'showcase' );" )
	).toBeNull();
} );

test( 'the showcase page follows its file until someone edits it', async ( {
	site,
	visit,
} ) => {
	const frontPageWith = ( source: string ) => {
		site.write( {
			'plugins/blockstudio/pages/showcase/index.html': source,
		} );
		return visit.text( '/' );
	};
	copy(
		fromRoot( 'bin/site/mu-plugins/showcase.php' ),
		site.content( 'mu-plugins/showcase.php' )
	);

	expect( await frontPageWith( '<form>First \\ draft</form>' ) ).toContain(
		'<form>First \\ draft</form>'
	);
	expect( await frontPageWith( 'Second draft' ) ).toContain( 'Second draft' );

	await site.php(
		"return wp_update_post( array( 'ID' => get_option( 'page_on_front' ), 'post_content' => 'My own words' ), true );"
	);
	expect( await frontPageWith( 'Third draft' ) ).toContain( 'My own words' );
} );
