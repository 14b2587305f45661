import { readdirSync } from 'node:fs';
import path from 'node:path';
import { copy, remove, temporaryFolder } from '../../../bin/lib/files';
import { fromCache, fromRoot } from '../../../bin/lib/paths';
import { capture } from '../../../bin/lib/process';
import type { Service } from '../../../bin/lib/service';
import { Site } from '../../../bin/lib/site';

export interface Cookie {
	name: string;
	value: string;
	url: string;
}

export interface Created {
	id: number;
	url: string;
}

interface PostFields {
	title?: string;
	content?: string;
	type?: string;
	status?: string;
	/** Any other field of `wp_insert_post()`. */
	[ field: string ]: unknown;
}

const RESET_FOLDERS = [ '', 'mu-plugins', 'plugins', 'themes' ];

/** One worker's WordPress, on SQLite, which goes back to its newly installed state before each test. */
export class TestSite {
	adminCookies: Cookie[] = [];
	private installedEntries: string[] = [];

	private constructor(
		private readonly site: Site,
		private readonly server: Service
	) {}

	static async start(): Promise< TestSite > {
		const site = await Site.create(
			temporaryFolder( 'e2e', fromCache( 'tmp' ) ),
			{ muPlugins: [ 'offline', 'no-live-reload' ] }
		);
		const testSite = new TestSite( site, await site.serve() );

		testSite.adminCookies = await testSite.cookiesOf( 1 );
		testSite.installedEntries = testSite.entries();
		await testSite.copyDatabase( '.ht.sqlite', '.ht.installed' );

		return testSite;
	}

	get url(): string {
		return this.site.url;
	}

	/** A path below wp-content. */
	content( ...parts: string[] ): string {
		return this.site.content( ...parts );
	}

	/** Writes files below wp-content, such as `mu-plugins/hooks.php`. */
	write( files: Record< string, string | Buffer > ): void {
		this.site.write( files );
	}

	/** Runs PHP statements as the administrator, with `$args` set, and gives what they return. */
	php< T = unknown >( code: string, args?: unknown ): Promise< T > {
		return this.site.php< T >( code, args );
	}

	takeLog(): string {
		return this.site.takeLog();
	}

	/** Activates a copy of a fixture theme, so a test may edit the files in `themes/<name>`. */
	async useTheme( name: string ): Promise< void > {
		copy(
			fromRoot( 'tests/fixtures/themes', name ),
			this.content( 'themes', name )
		);
		await this.site.activateTheme( name );
	}

	createPost( {
		title = 'A post',
		content = '',
		type = 'post',
		status = 'publish',
		...rest
	}: PostFields = {} ): Promise< Created > {
		return this.php(
			`$id = wp_insert_post( wp_slash( $args ), true );
			return is_wp_error( $id ) ? $id : array( 'id' => $id, 'url' => get_permalink( $id ) );`,
			{
				post_title: title,
				post_content: content,
				post_type: type,
				post_status: status,
				...rest,
			}
		);
	}

	/** Adds an image of one colour to the media library. */
	createMedia( {
		name = 'picture',
		alt = '',
		width = 640,
		height = 480,
		color = '#3858e9',
	} = {} ): Promise< Created > {
		return this.php(
			`require_once ABSPATH . 'wp-admin/includes/admin.php';
			$file  = wp_tempnam();
			$image = imagecreatetruecolor( $args['width'], $args['height'] );
			imagefill( $image, 0, 0, hexdec( ltrim( $args['color'], '#' ) ) );
			imagepng( $image, $file );
			$upload = array( 'name' => $args['name'] . '.png', 'tmp_name' => $file );
			$id     = media_handle_sideload( $upload, 0, $args['name'], array( 'meta_input' => array( '_wp_attachment_image_alt' => $args['alt'] ) ) );
			return is_wp_error( $id ) ? $id : array( 'id' => $id, 'url' => wp_get_attachment_url( $id ) );`,
			{ name, alt, width, height, color }
		);
	}

	/** Creates a user. Pass the cookies to `context.addCookies()` to become that user. */
	async createUser(
		role: string
	): Promise< { id: number; cookies: Cookie[] } > {
		const id = await this.php< number >(
			"return wp_insert_user( array( 'user_login' => uniqid( $args ), 'user_pass' => 'password', 'role' => $args ) );",
			role
		);

		return { id, cookies: await this.cookiesOf( id ) };
	}

	async reset(): Promise< void > {
		await this.copyDatabase( '.ht.installed', '.ht.sqlite' );
		this.entries()
			.filter( ( entry ) => ! this.installedEntries.includes( entry ) )
			.forEach( remove );
	}

	async stop(): Promise< void > {
		await this.server.stop();
		remove( this.site.folder );
	}

	private async cookiesOf( user: number ): Promise< Cookie[] > {
		const values = await this.php< Record< string, string > >(
			`$expires = time() + DAY_IN_SECONDS;
			$token   = WP_Session_Tokens::get_instance( $args )->create( $expires );
			return array(
				AUTH_COOKIE      => wp_generate_auth_cookie( $args, $expires, 'auth', $token ),
				LOGGED_IN_COOKIE => wp_generate_auth_cookie( $args, $expires, 'logged_in', $token ),
			);`,
			user
		);

		return Object.entries( values ).map( ( [ name, value ] ) => ( {
			name,
			value: encodeURIComponent( value ),
			url: this.url,
		} ) );
	}

	private entries(): string[] {
		return RESET_FOLDERS.map( ( folder ) =>
			this.content( folder )
		).flatMap( ( folder ) =>
			readdirSync( folder ).map( ( name ) => path.join( folder, name ) )
		);
	}

	/** SQLite's own backup takes the locks that copying the file would ignore. */
	private async copyDatabase( from: string, to: string ): Promise< void > {
		const code = `[ $from, $to ] = array( new SQLite3( $argv[1] ), new SQLite3( $argv[2] ) );
			$from->busyTimeout( 30000 );
			$to->busyTimeout( 30000 );
			exit( $from->backup( $to ) ? 0 : 1 );`;

		await capture( 'php', [
			'-r',
			code,
			this.content( 'database', from ),
			this.content( 'database', to ),
		] );
	}
}
