import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import {
	copy,
	link,
	mirror,
	readIfPresent,
	remove,
	writeFile,
	writeFiles,
} from './files';
import { createDatabase, type MariaDb } from './mariadb';
import { Failure } from './output';
import { fromRoot, ROOT } from './paths';
import { capture } from './process';
import { findFreePort, HOST, startServer, type ServerOptions } from './server';
import type { Service } from './service';
import { installSqliteDropIn } from './sqlite';
import { findWordPress, versionOf } from './wordpress';
import { wpConfig, type Constants } from './wp-config';

export const ADMIN = { login: 'admin', password: 'password' };

export interface SiteOptions {
	/** The site gets a database of its own on this server. Without one it uses SQLite. */
	mariadb?: MariaDb;
	/** `WP_DEBUG` and a local environment (the default), or neither, as in production. */
	debug?: boolean;
	/** Whether this checkout is linked in as an active plugin (the default). */
	plugin?: boolean;
	/** Files of bin/site/mu-plugins, without their ending. The default is `offline`. */
	muPlugins?: string[];
	constants?: Constants;
}

/** A real WordPress in a folder of its own. */
export class Site {
	/** Where the site answers once it is served. */
	url = `http://${ HOST }`;

	private constructor(
		readonly folder: string,
		private readonly options: SiteOptions
	) {}

	/** Installs WordPress in the folder, or takes up the site that is there. */
	static async create(
		folder: string,
		options: SiteOptions = {}
	): Promise< Site > {
		const site = new Site( folder, options );

		site.layOutCore( await findWordPress() );
		site.linkPlugins();
		await ( options.mariadb
			? createDatabase( options.mariadb, site.databaseName )
			: installSqliteDropIn( site.content() ) );
		site.writeConfig();
		await capture( 'php', [
			fromRoot( 'bin/site/install.php' ),
			folder,
			ADMIN.login,
			ADMIN.password,
		] );
		if ( options.plugin ?? true ) {
			await site.activatePlugin( 'blockstudio/plugin.php' );
		}

		return site;
	}

	async serve( options: ServerOptions = {} ): Promise< Service > {
		const port = await findFreePort( options.port );
		this.url = `http://${ HOST }:${ port }`;
		this.writeConfig();

		return startServer( this.folder, { ...options, port } );
	}

	/** A path below wp-content. */
	content( ...parts: string[] ): string {
		return path.join( this.folder, 'wp-content', ...parts );
	}

	/** Writes files below wp-content. */
	write( files: Record< string, string | Buffer > ): void {
		writeFiles( this.content(), files );
	}

	/** Runs PHP statements inside WordPress as the administrator, with `$args` set, and gives what they return. */
	async php< T = unknown >(
		code: string,
		args: unknown = null
	): Promise< T > {
		const output = await capture(
			'php',
			[ fromRoot( 'bin/site/evaluate.php' ), this.folder ],
			{ input: JSON.stringify( { code, args } ) }
		);

		return JSON.parse( output.slice( output.lastIndexOf( '\n' ) + 1 ) );
	}

	async activatePlugin( file: string ): Promise< void > {
		await this.php(
			"require_once ABSPATH . 'wp-admin/includes/plugin.php'; return activate_plugin( $args );",
			file
		);
	}

	/** Activates a theme that is in wp-content/themes. */
	async activateTheme( slug: string ): Promise< void > {
		await this.php(
			'return wp_get_theme( $args )->errors() ?: switch_theme( $args );',
			slug
		);
	}

	/** What PHP has written to debug.log since the last call. */
	takeLog(): string {
		const log = readIfPresent( this.content( 'debug.log' ) );
		remove( this.content( 'debug.log' ) );

		return log;
	}

	private get databaseName(): string {
		return path.basename( this.folder ).replace( /\W/g, '_' );
	}

	/** Replaces WordPress's own files if they are of another version. The content stays. */
	private layOutCore( source: string ): void {
		if ( path.resolve( source ) === path.resolve( this.folder ) ) {
			throw new Failure(
				`${ source } is the site itself. Name a clean WordPress in BLOCKSTUDIO_WP_DIR.`
			);
		}

		const stamp = path.join( this.folder, '.wordpress-version' );
		if ( readIfPresent( stamp ) === versionOf( source ) ) {
			return;
		}

		for ( const name of readdirSync( source ).filter( isCoreEntry ) ) {
			remove( path.join( this.folder, name ) );
			mirror( path.join( source, name ), path.join( this.folder, name ) );
		}
		const themes = path.join( source, 'wp-content/themes' );
		for ( const name of existsSync( themes )
			? readdirSync( themes )
			: [] ) {
			if (
				name.startsWith( 'twenty' ) &&
				! existsSync( this.content( 'themes', name ) )
			) {
				copy(
					path.join( themes, name ),
					this.content( 'themes', name )
				);
			}
		}
		this.write( {
			'plugins/index.php': '<?php\n',
			'themes/index.php': '<?php\n',
		} );
		writeFile( stamp, versionOf( source ) ?? '' );
	}

	private linkPlugins(): void {
		const { plugin = true, muPlugins = [ 'offline' ] } = this.options;
		const available = fromRoot( 'bin/site/mu-plugins' );

		if ( plugin ) {
			link( ROOT, this.content( 'plugins/blockstudio' ) );
		}
		for ( const file of readdirSync( available ) ) {
			remove( this.content( 'mu-plugins', file ) );
			if ( muPlugins.includes( path.basename( file, '.php' ) ) ) {
				link(
					path.join( available, file ),
					this.content( 'mu-plugins', file )
				);
			}
		}
	}

	private writeConfig(): void {
		const { mariadb, debug = true, constants } = this.options;

		writeFile(
			path.join( this.folder, 'wp-config.php' ),
			wpConfig( {
				DB_NAME: mariadb ? this.databaseName : 'wordpress',
				DB_USER: 'root',
				DB_PASSWORD: '',
				DB_HOST: mariadb ? `localhost:${ mariadb.socket }` : '',
				DB_CHARSET: 'utf8mb4',
				WP_HOME: this.url,
				WP_SITEURL: this.url,
				WP_ENVIRONMENT_TYPE: debug ? 'local' : 'production',
				WP_DEBUG: debug,
				WP_DEBUG_LOG: debug,
				WP_DEBUG_DISPLAY: false,
				WP_DISABLE_FATAL_ERROR_HANDLER: true,
				AUTOMATIC_UPDATER_DISABLED: true,
				DISABLE_WP_CRON: true,
				FS_METHOD: 'direct',
				...constants,
			} )
		);
	}
}

function isCoreEntry( name: string ): boolean {
	return (
		/^(wp-|index\.php$|xmlrpc\.php$)/.test( name ) &&
		! /^wp-(content|config)/.test( name )
	);
}
