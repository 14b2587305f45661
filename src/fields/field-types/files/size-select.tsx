import { SelectControl } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { FULL_HEIGHT, NO_MARGIN } from '../../controls/control-props';
import { asText } from '../../model/json';
import { useEditedBlock } from '../../panel/context';
import { useBlocks } from '../../store/block-store';
import { useFieldValue } from '../../store/use-field-value';
import type { FieldPath } from '../../types';
import type { Attachments } from './use-attachments';

/** The image size, saved beside the field as `ID__size`. */
export function SizeSelect( {
	path,
	attachments,
}: {
	path: FieldPath;
	attachments: Attachments;
} ) {
	const { clientId, fields } = useEditedBlock();
	const [ saved, setSize ] = useFieldValue( clientId, fields, [
		...path.slice( 0, -1 ),
		`${ path.at( -1 ) }__size`,
	] );
	const size = asText( saved ) || 'full';

	// WordPress names only some sizes. The chosen images know the rest.
	const named = useBlocks(
		( blocks ) => blocks.getSettings().imageSizes,
		[]
	);
	const slugs = new Set( [
		...( named ?? [] ).map( ( { slug } ) => slug ),
		...[ ...attachments.values() ].flatMap( ( attachment ) =>
			Object.keys( attachment?.media_details?.sizes ?? {} )
		),
		size,
	] );

	return (
		<SelectControl
			{ ...NO_MARGIN }
			{ ...FULL_HEIGHT }
			label={ __( 'Image size', 'blockstudio' ) }
			value={ size }
			options={ [ ...slugs ].map( ( value ) => ( {
				value,
				label:
					named?.find( ( { slug } ) => slug === value )?.name ??
					value,
			} ) ) }
			onChange={ ( value ) => setSize( value ) }
		/>
	);
}
