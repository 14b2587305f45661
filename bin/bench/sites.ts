import path from 'node:path';
import { temporaryFolder, writeFiles } from '../lib/files';
import type { MariaDb } from '../lib/mariadb';
import { progress } from '../lib/output';
import { Site } from '../lib/site';
import { THEME_FILES, type Kind } from './blocks';

const CLASSIC_THEME = {
	'style.css': '/*\nTheme Name: Bench\n*/\n',
	'index.php': `<!doctype html>
<html <?php language_attributes(); ?>>
<head><meta charset="utf-8"><?php wp_head(); ?></head>
<body <?php body_class(); ?>>
<main><?php while ( have_posts() ) { the_post(); the_title( '<h1>', '</h1>' ); the_content(); } ?></main>
<?php wp_footer(); ?>
</body>
</html>
`,
};

// PHP's own default, where the local site checks every file on every request.
const PRODUCTION_INI = { 'opcache.revalidate_freq': 2 };

/** Builds each site of the benchmark when it is first asked for: on MariaDB, with OPcache on and `WP_DEBUG` off. */
export class BenchSites {
	private readonly folder = temporaryFolder( 'bench' );
	private readonly sites = new Map< string, Site >();

	constructor( private readonly mariadb: MariaDb ) {}

	async generated( kind: Kind, count: number ): Promise< Site > {
		return this.withTheme(
			`${ kind }-${ count }`,
			() => THEME_FILES[ kind ]( count ),
			kind === 'ours' || kind === 'scss'
		);
	}

	async withTheme(
		name: string,
		files: () => Record< string, string >,
		plugin = true
	): Promise< Site > {
		let site = this.sites.get( name );

		if ( ! site ) {
			progress( `Building the site ${ name }` );
			site = await Site.create( path.join( this.folder, name ), {
				mariadb: this.mariadb,
				debug: false,
				plugin,
			} );
			writeFiles( site.content( 'themes/bench' ), {
				...CLASSIC_THEME,
				...files(),
			} );
			await site.activateTheme( 'bench' );
			await site.serve( { workers: 1, ini: PRODUCTION_INI } );
			this.sites.set( name, site );
		}

		return site;
	}
}

export async function publishPage(
	site: Site,
	content: string
): Promise< { id: number; url: string } > {
	return site.php(
		`$id = wp_insert_post( wp_slash( [ 'post_type' => 'page', 'post_status' => 'publish', 'post_title' => 'Bench', 'post_content' => $args ] ) );
		return [ 'id' => $id, 'url' => get_permalink( $id ) ];`,
		content
	);
}
