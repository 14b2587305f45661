import { MediaUpload, MediaUploadCheck } from '@wordpress/block-editor';
import { Button, TextControl } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import { image, link } from '@wordpress/icons';
import { FULL_HEIGHT, NO_MARGIN } from '../../controls/control-props';
import { RemoveButton } from '../../controls/remove-button';
import { asNumber, asObject, asText, type JsonObject } from '../../model/json';
import type { Field } from '../../types';
import { LinkPicker } from '../link/link-picker';
import { readLink } from '../link/saved-link';

const NO_LINK_SETTINGS = { settings: [] };

interface Props {
	field: Field;
	pair: JsonObject;
	number: number;
	onChange: ( pair: JsonObject ) => void;
	onRemove: () => void;
}

export function PairRow( { field, pair, number, onChange, onRemove }: Props ) {
	// `data` tells where the value came from, so a new value replaces it.
	const { data, ...withoutSource } = pair;
	const setValue = ( value: string, source?: JsonObject ) =>
		onChange( {
			...withoutSource,
			value,
			...( source && { data: source } ),
		} );

	return (
		<li className="blockstudio-pairs__row">
			<TextControl
				{ ...NO_MARGIN }
				{ ...FULL_HEIGHT }
				hideLabelFromVision
				label={ sprintf(
					/* translators: %d: the number of a row. */
					__( 'Name of attribute %d', 'blockstudio' ),
					number
				) }
				placeholder={ __( 'Name', 'blockstudio' ) }
				value={ asText( pair.attribute ) }
				onChange={ ( attribute ) => onChange( { ...pair, attribute } ) }
			/>
			<TextControl
				{ ...NO_MARGIN }
				{ ...FULL_HEIGHT }
				hideLabelFromVision
				label={ sprintf(
					/* translators: %d: the number of a row. */
					__( 'Value of attribute %d', 'blockstudio' ),
					number
				) }
				placeholder={ __( 'Value', 'blockstudio' ) }
				value={ asText( pair.value ) }
				onChange={ ( value ) => setValue( value ) }
			/>
			{ !! field.link && (
				<LinkPicker
					link={ undefined }
					options={ NO_LINK_SETTINGS }
					onChange={ ( chosen ) =>
						setValue( asText( readLink( chosen )?.url ) )
					}
					renderButton={ ( props ) => (
						<Button
							{ ...props }
							size="small"
							icon={ link }
							label={ __(
								'Use a link as the value',
								'blockstudio'
							) }
						/>
					) }
				/>
			) }
			{ !! field.media && (
				<MediaUploadCheck>
					<MediaUpload
						value={ asNumber( asObject( data ).media ) }
						onSelect={ ( file: JsonObject ) =>
							setValue( asText( file.url ), { media: file.id } )
						}
						render={ ( { open } ) => (
							<Button
								size="small"
								icon={ image }
								label={ __(
									'Use a file as the value',
									'blockstudio'
								) }
								onClick={ open }
							/>
						) }
					/>
				</MediaUploadCheck>
			) }
			<RemoveButton
				name={
					asText( pair.attribute ) ||
					sprintf(
						/* translators: %d: the number of a row. */
						__( 'attribute %d', 'blockstudio' ),
						number
					)
				}
				onClick={ onRemove }
			/>
		</li>
	);
}
