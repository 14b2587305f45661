import type { Ref } from 'react';
import { MediaUpload, MediaUploadCheck } from '@wordpress/block-editor';
import { Button } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { isText, textOr } from '../../model/json';
import type { Field } from '../../types';
import { fileIds } from './file-ids';
import { countProblem, holdModalToLimits } from './limits';

interface Props {
	field: Field;
	ids: number[];
	onSelect: ( ids: number[] ) => void;
	buttonRef: Ref< HTMLButtonElement >;
}

export function MediaButton( { field, ids, onSelect, buttonRef }: Props ) {
	const isGallery = !! field.gallery && !! field.multiple;
	const allowedTypes = [ field.allowedTypes ]
		.flat()
		.filter( isText )
		.map( String );
	// The canvas and older content can hold a number of files that the modal would refuse.
	const problem = ids.length > 0 && countProblem( field, ids.length );

	const renderButton = ( { open }: { open: () => void } ) => (
		<Button
			ref={ buttonRef }
			__next40pxDefaultSize
			className="blockstudio-fields__button"
			variant="secondary"
			onClick={ () => {
				open();
				holdModalToLimits( field );
			} }
		>
			{ textOr(
				field.textMediaButton,
				__( 'Open Media Library', 'blockstudio' )
			) }
		</Button>
	);

	return (
		<MediaUploadCheck>
			<MediaUpload
				title={ field.title }
				allowedTypes={
					allowedTypes.length > 0 ? allowedTypes : undefined
				}
				// With `add`, a click adds a file to those chosen, rather than replacing them.
				multiple={ isGallery || ( !! field.multiple && 'add' ) }
				gallery={ isGallery }
				addToGallery={ !! field.addToGallery && ids.length > 0 }
				value={ field.multiple ? ids : ids[ 0 ] }
				onSelect={ ( media: unknown ) =>
					onSelect( fileIds( field, media ) )
				}
				render={ renderButton }
			/>
			{ problem && (
				<p className="blockstudio-fields__note">{ problem }</p>
			) }
		</MediaUploadCheck>
	);
}
