import path from 'node:path';
import { expect, test as base, type APIRequestContext } from '@playwright/test';
import { copy, remove, temporaryFolder } from '../../../bin/lib/files';
import { fromRoot } from '../../../bin/lib/paths';
import { capture } from '../../../bin/lib/process';
import { ADMIN, Site } from '../../../bin/lib/site';

export { expect };

const CONTENT = '<!-- wp:install/plain /--><!-- wp:install/twig /-->';

/** A site outside the checkout, without the plugin, whose theme has a PHP block and a Twig block. */
export const test = base.extend< { site: Site; visit: Visit } >( {
	site: async ( {}, provide ) => {
		const site = await Site.create( temporaryFolder( 'install' ), {
			plugin: false,
		} );
		const server = await site.serve( { workers: 2 } );
		copy(
			fromRoot( 'tests/fixtures/themes/install' ),
			site.content( 'themes/install' )
		);
		await site.php(
			"switch_theme( 'install' ); wp_insert_post( array( 'post_name' => 'blocks', 'post_status' => 'publish', 'post_content' => $args ) );",
			CONTENT
		);

		await provide( site );

		await server.stop();
		const log = site.takeLog();
		remove( site.folder );
		expect( log, 'debug.log' ).toBe( '' );
	},
	visit: ( { site, request }, provide ) =>
		provide( new Visit( site, request ) ),
} );

/** Copies what a clone would hold, uncommitted work included. */
export async function copyCheckout( target: string ): Promise< void > {
	const files = await capture( 'git', [
		'ls-files',
		'-z',
		'--cached',
		'--others',
		'--exclude-standard',
	] );

	files
		.split( '\0' )
		.filter( Boolean )
		.forEach( ( file ) =>
			copy( fromRoot( file ), path.join( target, file ) )
		);
}

class Visit {
	constructor(
		private readonly site: Site,
		private readonly request: APIRequestContext
	) {}

	async text( url: string ): Promise< string > {
		const response = await this.request.get(
			new URL( url, this.site.url ).href
		);
		await expect( response ).toBeOK();

		return response.text();
	}

	async adminScreen( file: string ): Promise< string > {
		await this.request.post( `${ this.site.url }/wp-login.php`, {
			form: { log: ADMIN.login, pwd: ADMIN.password },
			maxRedirects: 0,
		} );

		return this.text( `/wp-admin/${ file }` );
	}

	async expectPhpBlock(): Promise< void > {
		await this.expectBlock(
			'PHP: Salt &amp; pepper</p>',
			'.install-plain'
		);
	}

	async expectTwigBlock(): Promise< void > {
		await this.expectBlock(
			'Twig: SALT &amp; PEPPER</p>',
			'.install-twig'
		);
	}

	/** The editor's and the admin screen's scripts must be served from this folder below wp-content. */
	async expectScripts( folder: string ): Promise< void > {
		for ( const [ screen, entry ] of [
			[ 'post-new.php', 'editor' ],
			[ 'tools.php?page=blockstudio-admin', 'admin' ],
		] ) {
			const url = `${ this.site.url }/wp-content/${ folder }/build/${ entry }.js`;

			expect(
				( await this.adminScreen( screen ) ).includes( url ),
				`${ screen } loads ${ url }`
			).toBe( true );
			expect(
				( await this.request.get( url ) ).headers()[ 'content-type' ]
			).toContain( 'javascript' );
		}
	}

	async expectMainJob( folder: string ): Promise< void > {
		await this.expectPhpBlock();
		await this.expectTwigBlock();
		await this.expectScripts( folder );
	}

	private async expectBlock(
		markup: string,
		selector: string
	): Promise< void > {
		const [ head, body ] = ( await this.text( '/blocks/' ) ).split(
			'</head>'
		);
		const links = [
			...head.matchAll(
				/<link rel=.stylesheet.[^>]* href=['"]([^'"]+)/g
			),
		];
		const stylesheets = await Promise.all(
			links.map( ( [ , href ] ) => this.text( href ) )
		);

		expect( body ).toContain( markup );
		expect(
			[ head, ...stylesheets ].join().includes( selector ),
			`the head has the CSS of ${ selector }`
		).toBe( true );
	}
}
