const path = require( 'node:path' );
const defaults = require( '@wordpress/scripts/config/webpack.config' );
const MiniCssExtractPlugin = require( 'mini-css-extract-plugin' );
const entries = require( './bin/entries.json' );

// These look for block folders in src/, which has none.
const BLOCK_PLUGINS = [ 'CopyPlugin', 'PhpFilePathsPlugin' ];

/*
 * Each entry is a build of its own: build/<name>.js, .asset.php and .css,
 * with its lazy chunks in build/<name>/.
 */
module.exports = Object.entries( entries ).map( ( [ name, source ] ) => ( {
	...defaults,
	name,
	entry: { [ name ]: path.resolve( __dirname, source ) },
	output: {
		path: path.resolve( __dirname, 'build' ),
		filename: '[name].js',
		chunkFilename: `${ name }/[name].[contenthash:8].js`,
		uniqueName: `blockstudio-${ name }`,
		clean: { keep: ( file ) => file.split( /[./-]/ )[ 0 ] !== name },
	},
	optimization: {
		...defaults.optimization,
		// Without this, a file named style.scss would get a stylesheet of its own.
		splitChunks: { cacheGroups: { default: false } },
	},
	cache: {
		type: 'filesystem',
		cacheDirectory: path.resolve( __dirname, '.cache/webpack' ),
		buildDependencies: { config: [ __filename ] },
	},
	performance: false,
	stats: 'errors-warnings',
	plugins: defaults.plugins
		.filter(
			( plugin ) => ! BLOCK_PLUGINS.includes( plugin.constructor.name )
		)
		.map( ( plugin ) =>
			plugin instanceof MiniCssExtractPlugin
				? new MiniCssExtractPlugin( {
						filename: '[name].css',
						chunkFilename: `${ name }/[name].[contenthash:8].css`,
					} )
				: plugin
		),
} ) );
