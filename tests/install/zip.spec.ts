import { readFileSync } from 'node:fs';
import path from 'node:path';
import { copy, temporaryFolder, writeFile } from '../../bin/lib/files';
import { fromRoot } from '../../bin/lib/paths';
import { capture } from '../../bin/lib/process';
import { writeZip } from '../../bin/lib/release';
import type { Site } from '../../bin/lib/site';
import { expect, test } from './support';

let zip: string;

test.beforeAll( async () => {
	zip = path.join( temporaryFolder( 'zip' ), 'blockstudio.zip' );
	await writeZip( zip );
} );

/** The installer behind Plugins > Add Plugin > Upload. */
async function upload( site: Site ) {
	const file = await site.php< string >(
		`require_once ABSPATH . 'wp-admin/includes/admin.php';
		require_once ABSPATH . 'wp-admin/includes/class-wp-upgrader.php';
		remove_all_actions( 'upgrader_process_complete' );
		$upgrader = new Plugin_Upgrader( new Automatic_Upgrader_Skin() );
		$upgrader->install( $args );
		return $upgrader->plugin_info();`,
		zip
	);
	expect( file ).toBe( 'blockstudio/plugin.php' );
	await site.activatePlugin( file );
}

/** A plugin with an unprefixed Twig of another version, whose `upper` gives something else. */
function addOtherTwig( site: Site ) {
	const folder = site.content( 'plugins/other' );
	const edit = ( file: string, from: RegExp, to: string ) =>
		writeFile(
			`${ folder }/twig/${ file }`,
			readFileSync( `${ folder }/twig/${ file }`, 'utf8' ).replace(
				from,
				to
			)
		);

	copy( fromRoot( 'vendor/twig/twig/src' ), `${ folder }/twig` );
	edit(
		'Environment.php',
		/const VERSION = '.*'/,
		"const VERSION = '3.0.0'"
	);
	edit(
		'Extension/CoreExtension.php',
		/mb_strtoupper\(\$string \?\? '', \$charset\)/,
		"'the other Twig'"
	);
	writeFile(
		`${ folder }/other.php`,
		`<?php
		/* Plugin Name: Other */
		spl_autoload_register( function ( $name ) {
			if ( str_starts_with( $name, 'Twig\\\\' ) ) {
				require __DIR__ . '/twig/' . strtr( substr( $name, 5 ), '\\\\', '/' ) . '.php';
			}
		} );
		array_map( fn( $file ) => require $file, glob( __DIR__ . '/twig/Resources/*.php' ) );
		function other_render() {
			echo ( new Twig\\Environment( new Twig\\Loader\\ArrayLoader( array( 'a' => '[{{ "a"|upper }} {{ v }}]' ) ) ) )->render( 'a', array( 'v' => Twig\\Environment::VERSION ) );
		}
		add_action( 'wp_head', 'other_render', -10 );
		add_action( 'wp_footer', 'other_render' );`
	);
}

test( 'the zip holds runtime files only', async () => {
	const files = ( await capture( 'unzip', [ '-Z1', zip ] ) )
		.trim()
		.split( '\n' );

	expect( files ).toEqual(
		expect.arrayContaining(
			[
				'plugin.php',
				'LICENSE',
				'build/editor.js',
				'build/admin.js',
				'build/icons/heroicons/outline.txt',
				'build/icons/heroicons/LICENSE',
				'types/blockstudio.d.ts',
				'vendor/twig/twig/LICENSE',
			].map( ( file ) => `blockstudio/${ file }` )
		)
	);
	expect(
		files.filter( ( file ) =>
			/^blockstudio\/(src|bin|tests|docs)\/|\/\.|showcase|phpunit|(?<!\.d)\.tsx?$|(composer|package)\.json$/.test(
				file
			)
		)
	).toEqual( [] );
} );

test( 'the zip does the main job, and declares no library under its own name', async ( {
	site,
	visit,
} ) => {
	await upload( site );

	await visit.expectMainJob( 'plugins/blockstudio' );

	const libraries = await site.php< { atBoot: string[]; all: string[] } >(
		`$from_vendor = fn( $names, $reflection ) => array_filter( $names, fn( $name ) => str_contains( (string) ( new $reflection( $name ) )->getFileName(), '/blockstudio/vendor/' ) );
		$declared    = fn() => array(
			...$from_vendor( array( ...get_declared_classes(), ...get_declared_interfaces(), ...get_declared_traits() ), 'ReflectionClass' ),
			...$from_vendor( get_defined_functions()['user'], 'ReflectionFunction' ),
		);
		$at_boot = $declared();
		require BLOCKSTUDIO_DIR . '/vendor/autoload.php';
		$loaders = spl_autoload_functions();
		$classes = ( new ReflectionFunction( end( $loaders ) ) )->getStaticVariables()['files'];
		// Twig's helpers for tests extend PHPUnit, and some of its classes announce their retirement.
		foreach ( preg_grep( '#/Test/#', $classes, PREG_GREP_INVERT ) as $name => $file ) {
			@class_exists( $name );
		}
		return array( 'atBoot' => $at_boot, 'all' => $declared() );`
	);
	const isPolyfill = ( name: string ) =>
		/^(trigger_deprecation$|mb_|ctype_)/.test( name );

	expect( libraries.atBoot ).toEqual( [] );
	expect( libraries.all ).toContain(
		'Blockstudio\\Vendor\\Twig\\Environment'
	);
	expect(
		libraries.all.filter(
			( name ) =>
				! /^blockstudio.vendor./i.test( name ) && ! isPolyfill( name )
		)
	).toEqual( [] );
} );

test( 'the zip compiles, scopes and minifies with its prefixed libraries', async ( {
	site,
	visit,
} ) => {
	const folder = 'themes/install/blockstudio/plain';
	await upload( site );
	site.write( {
		'themes/install/blockstudio.json':
			'{ "assets": { "minify": { "css": true, "js": true } } }',
		[ `${ folder }/parts/_gap.scss` ]: '$gap: 2px;',
		[ `${ folder }/a.scoped.scss` ]:
			'@import "parts/gap"; b { top: calc(100% - $gap); color: lighten(#000, 50%); }',
		[ `${ folder }/a.inline.js` ]:
			'// Dropped\nconst text = `a ${ `b  ${ 1 }` }` ;',
	} );

	const page = await visit.text( '/blocks/' );

	expect( page ).toMatch(
		/\.bs-\w{32} b\{top:calc\(100% - 2px\);color:(gray|#808080)/
	);
	expect( page ).toContain( 'const text=`a ${`b  ${1}`}`' );
} );

test( "the zip and another plugin's Twig leave each other alone", async ( {
	site,
	visit,
} ) => {
	addOtherTwig( site );
	await site.activatePlugin( 'other/other.php' );
	await upload( site );

	await visit.expectTwigBlock();
	expect(
		( await visit.text( '/blocks/' ) ).match(
			/\[the other Twig 3\.0\.0\]/g
		)
	).toHaveLength( 2 );
} );

test( 'a copy in mu-plugins does the main job', async ( { site, visit } ) => {
	await capture( 'unzip', [ '-q', zip, '-d', site.content( 'mu-plugins' ) ] );
	site.write( {
		'mu-plugins/blockstudio.php':
			"<?php\nrequire __DIR__ . '/blockstudio/blockstudio.php';\n",
	} );

	await visit.expectMainJob( 'mu-plugins/blockstudio' );
} );
