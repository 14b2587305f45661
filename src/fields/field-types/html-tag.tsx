import { SelectControl } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import {
	extraProps,
	FULL_HEIGHT,
	labelProps,
	NO_MARGIN,
} from '../controls/control-props';
import { asText, itemValues } from '../model/json';
import type { ControlProps, FieldType } from '../registry';
import type { Field } from '../types';

const HEADINGS = [ 'h1', 'h2', 'h3', 'h4', 'h5', 'h6' ];
const TEXT = [ ...HEADINGS, 'p', 'span', 'div' ];
const STRUCTURAL = 'div section article aside main header footer nav'.split(
	' '
);

const PRESETS = new Map< unknown, string[] >( [
	[ 'text', TEXT ],
	[ 'structural', STRUCTURAL ],
	[ 'all', [ ...TEXT, ...STRUCTURAL ] ],
] );

export const htmlTag: FieldType = { component: HtmlTag };

export function tagsOf( field: Field ): string[] {
	const listed = Array.isArray( field.tags )
		? itemValues( field.tags ).map( String )
		: ( PRESETS.get( field.tags ) ?? HEADINGS );
	const excluded = itemValues( field.exclude );

	return [ ...new Set( listed ) ].filter(
		( tag ) => ! excluded.includes( tag )
	);
}

function HtmlTag( { field, value, onChange }: ControlProps ) {
	const chosen = asText( value );
	const tags = tagsOf( field );
	// An unset field, and one whose tag is no longer offered, must not look as if the first were chosen.
	const options = (
		tags.includes( chosen ) ? tags : [ chosen, ...tags ]
	).map( ( tag ) => ( {
		value: tag,
		label: tag || __( 'Select…', 'blockstudio' ),
	} ) );

	return (
		<SelectControl
			{ ...NO_MARGIN }
			{ ...FULL_HEIGHT }
			{ ...extraProps( field, [ 'tags', 'exclude', 'multiple' ] ) }
			{ ...labelProps( field ) }
			options={ options }
			value={ chosen }
			onChange={ onChange }
		/>
	);
}
