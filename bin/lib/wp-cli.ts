import { fromRoot } from './paths';

/** The arguments that make `php` run WP-CLI on a site. */
export function wpCliArguments( siteFolder: string, args: string[] ): string[] {
	return [
		fromRoot( 'vendor/wp-cli/wp-cli/php/boot-fs.php' ),
		`--path=${ siteFolder }`,
		`--require=${ fromRoot( 'bin/site/wp-cli-commands.php' ) }`,
		'--allow-root',
		...args,
	];
}
