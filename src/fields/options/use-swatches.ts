import { useSettings } from '@wordpress/block-editor';
import { asObject, asText } from '../model/json';
import type { ControlProps } from '../registry';
import { findOption, readOptions, type Option } from './options';
import { sourceOf } from './source';
import { useOptions } from './use-options';

const SETTINGS = { color: 'color.palette', gradient: 'color.gradients' };

const NOT_SAVED = [ 'label', 'disabled', 'isPopulated' ];

type Kind = keyof typeof SETTINGS;

/** What a colour or gradient control offers, shows and saves. Without options of its own, it offers the theme's. */
export function useSwatches(
	{ field, value, path, onChange }: ControlProps,
	kind: Kind
) {
	// A custom colour is no option, so the saved value is not looked up.
	const state = useOptions( { field, path, value: '' } );
	const ofTheme = useThemeSwatches( kind );
	const options =
		state.options.length > 0 || sourceOf( field ) ? state.options : ofTheme;

	return {
		state,
		current: asText( value ).trim() || undefined,
		swatches: options.map( ( option ) => {
			const { name, slug } = asObject( option );

			return {
				name: asText( name ) || option.label,
				slug: asText( slug ) || String( option.value ),
				css: String( option.value ),
			};
		} ),
		pick: ( css?: string | null ) => {
			if ( css ) {
				const option = findOption( options, css );
				onChange( option ? toSwatch( option ) : { value: css } );
			} else if ( field.clearable !== false ) {
				onChange( {} );
			}
		},
	};
}

function useThemeSwatches( kind: Kind ): Option[] {
	const [ theme, custom, standard ] = useSettings(
		...[ 'theme', 'custom', 'default' ].map(
			( origin ) => `${ SETTINGS[ kind ] }.${ origin }`
		)
	).map( ( presets ) => ( Array.isArray( presets ) ? presets : [] ) );
	const own = [ ...( theme ?? [] ), ...( custom ?? [] ) ];

	return readOptions(
		( own.length > 0 ? own : standard )?.map( ( preset ) => ( {
			value: preset[ kind ],
			name: preset.name,
			slug: preset.slug,
		} ) )
	);
}

function toSwatch( option: Option ): object {
	return Object.fromEntries(
		Object.entries( option ).filter(
			( [ key ] ) => ! NOT_SAVED.includes( key )
		)
	);
}
