import { existsSync, lstatSync } from 'node:fs';
import path from 'node:path';
import { link, readIfPresent, remove, writeFile } from './files';
import { tryLock } from './lock';
import { startMariaDb } from './mariadb';
import { Failure, printFacts, progress } from './output';
import { fromCache, fromShell } from './paths';
import { ADMIN, Site, type SiteOptions } from './site';
import { versionOf } from './wordpress';

/** The site of `npm start`. */
export const LOCAL_SITE = 'local';

export interface NamedSiteOptions extends Omit< SiteOptions, 'mariadb' > {
	theme?: string;
	port?: number;
	/** The port of a site that has had none yet. */
	defaultPort?: number;
	mariadb?: boolean;
	fresh?: boolean;
}

export function siteFolder( name: string ): string {
	if ( ! /^\w[\w-]{0,40}$/.test( name ) ) {
		throw new Failure(
			`"${ name }" cannot name a site. Use a short name of letters, digits and hyphens.`
		);
	}

	return fromCache( 'sites', name );
}

export function resolveTheme( typed: string | undefined ): string | undefined {
	const folder = typed === undefined ? undefined : fromShell( typed );
	if ( folder && ! existsSync( path.join( folder, 'style.css' ) ) ) {
		throw new Failure(
			`${ folder } is not a theme: it has no style.css. Give --theme the folder that holds one.`
		);
	}

	return folder;
}

/** Serves a site that is kept between runs, until the process is stopped. */
export async function serveNamedSite(
	name: string,
	options: NamedSiteOptions
): Promise< void > {
	const folder = siteFolder( name );
	const urlFile = path.join( folder, '.url' );
	if ( ! tryLock( `site-${ name }` ) ) {
		throw new Failure(
			`The site "${ name }" is already running. ${ readIfPresent( urlFile ) }`
		);
	}
	if ( options.fresh ) {
		remove( folder );
	}

	progress(
		existsSync( folder ) ? 'Starting WordPress' : 'Installing WordPress'
	);
	const site = await Site.create( folder, {
		...options,
		mariadb: await databaseServer( folder, options.mariadb ),
	} );
	if ( options.theme ) {
		await linkTheme( site, options.theme );
	}

	// Posts hold the URLs of their images, so the last port is the best one.
	const lastPort =
		Number( readIfPresent( urlFile ).split( ':' )[ 2 ] ) || undefined;
	const server = await site.serve( {
		port: options.port ?? lastPort ?? options.defaultPort,
	} );
	writeFile( urlFile, site.url );
	await checkFrontPage( site );
	printSite( site );

	await server.ended;
	throw new Failure(
		`The web server stopped. See ${ path.join( folder, '.server.log' ) }.`
	);
}

/** A site keeps the kind of database that it was made with. */
async function databaseServer( folder: string, isWanted = false ) {
	const data = path.join( folder, '.mariadb' );
	if ( isWanted && existsSync( path.join( folder, 'wp-content/db.php' ) ) ) {
		throw new Failure(
			'This site uses SQLite. Add --fresh to replace it with an empty one on MariaDB.'
		);
	}

	return isWanted || existsSync( data ) ? startMariaDb( data ) : undefined;
}

async function linkTheme( site: Site, theme: string ): Promise< void > {
	const slug = path.basename( theme );
	const target = site.content( 'themes', slug );

	if ( target !== theme ) {
		if ( lstatSync( target, { throwIfNoEntry: false } )?.isDirectory() ) {
			throw new Failure(
				`The site has a theme named "${ slug }" already. Rename your folder, or delete ${ target }.`
			);
		}
		link( theme, target );
	}

	const parentSlug = readIfPresent( path.join( theme, 'style.css' ) ).match(
		/^[\s*#@/]*Template:[ \t]*([\w.-]+)/im
	)?.[ 1 ];
	if ( parentSlug && ! existsSync( site.content( 'themes', parentSlug ) ) ) {
		const parent = path.resolve( theme, '..', parentSlug );
		if ( ! existsSync( parent ) ) {
			throw new Failure(
				`"${ slug }" is a child of "${ parentSlug }". Put that theme at ${ parent }.`
			);
		}
		link( parent, site.content( 'themes', parentSlug ) );
	}

	await site.activateTheme( slug );
}

/** A broken theme is no reason to stop serving, since its author is about to fix it. */
async function checkFrontPage( site: Site ): Promise< void > {
	const { status } = await fetch( site.url, { redirect: 'manual' } );
	if ( status >= 500 ) {
		progress(
			`The front page answers with status ${ status }. The log below says why.`
		);
	}
}

function printSite( site: Site ): void {
	printFacts( {
		Site: `${ site.url }/`,
		Admin: `${ site.url }/wp-admin/`,
		Login: `${ ADMIN.login } / ${ ADMIN.password }`,
		Path: site.folder,
		Log: site.content( 'debug.log' ),
	} );
	progress(
		`WordPress ${ versionOf( site.folder ) } is running. Stop it with Ctrl+C.`
	);
}
