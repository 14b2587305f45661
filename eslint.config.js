const wordpress = require( '@wordpress/eslint-plugin' );

module.exports = [
	{
		ignores: [
			'.cache/',
			'build/',
			'dist/',
			'**/vendor/',
			'tests/fixtures/',
		],
	},
	...wordpress.configs.recommended,
	{
		languageOptions: {
			parserOptions: {
				requireConfigFile: false,
				babelOptions: {
					presets: [ '@wordpress/babel-preset-default' ],
				},
			},
		},
		rules: {
			'@wordpress/i18n-text-domain': [
				'error',
				{ allowedTextDomain: 'blockstudio' },
			],
			// Signatures are typed, and a comment says only what they cannot.
			'jsdoc/require-param': 'off',
			'jsdoc/require-returns': 'off',
			'jsdoc/check-param-names': [
				'error',
				{ disableMissingParamChecks: true, checkDestructured: false },
			],
		},
	},
	{
		files: [ '**/*.{ts,tsx}' ],
		// This rule takes TypeScript's parameter properties for an empty constructor.
		rules: {
			'no-useless-constructor': 'off',
			'@typescript-eslint/no-useless-constructor': 'error',
		},
	},
	{
		files: [ 'bin/**' ],
		rules: { 'no-console': 'off' },
	},
];
