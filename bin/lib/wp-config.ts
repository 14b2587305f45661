export type Constants = Record< string, string | number | boolean >;

export function wpConfig( constants: Constants ): string {
	return [
		'<?php',
		'// Written anew whenever the site starts. Put your own constants in wp-config-local.php.',
		"is_file( __DIR__ . '/wp-config-local.php' ) && require __DIR__ . '/wp-config-local.php';",
		...Object.entries( constants ).map(
			( [ name, value ] ) =>
				`defined( '${ name }' ) || define( '${ name }', ${ literal( value ) } );`
		),
		"$table_prefix = 'wp_';",
		"defined( 'ABSPATH' ) || define( 'ABSPATH', __DIR__ . '/' );",
		// WP-CLI looks for this statement on a line of its own.
		"require_once ABSPATH . 'wp-settings.php';",
		'',
	].join( '\n' );
}

function literal( value: Constants[ string ] ): string {
	return typeof value === 'string'
		? `'${ value.replace( /['\\]/g, '\\$&' ) }'`
		: String( value );
}
