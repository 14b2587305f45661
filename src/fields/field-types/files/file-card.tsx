import type { ReactNode } from 'react';
import { Icon } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { decodeEntities } from '@wordpress/html-entities';
import { __, sprintf } from '@wordpress/i18n';
import { page } from '@wordpress/icons';
import { DisableButton } from '../../controls/disable-button';
import { RemoveButton } from '../../controls/remove-button';
import { useDisabled } from '../../panel/context';
import type { ValueField } from '../../types';
import type { Attachment } from './use-attachments';

interface Props {
	id: number;
	attachment: Attachment | null | undefined;
	field: ValueField;
	isInRow: boolean;
	handle: ReactNode;
	onRemove: () => void;
}

export function FileCard( props: Props ) {
	const { id, attachment, field, isInRow, handle, onRemove } = props;
	const [ isListed, toggle ] = useDisabled( `${ field.id }_${ id }` );
	const [ wasToggled, setWasToggled ] = useState( false );
	const isDisabled = isListed && ! isInRow;
	const hasSwitch =
		isDisabled ||
		wasToggled ||
		( ! isInRow && !! field.switch && !! field.multiple );
	const name = nameOf( id, attachment );

	return (
		<div
			className={ `blockstudio-fields__item-bar${
				isDisabled ? ' is-disabled' : ''
			}` }
		>
			{ handle }
			<span className="blockstudio-fields__thumbnail">
				{ attachment?.mime_type.startsWith( 'image/' ) ? (
					<img src={ thumbnailOf( attachment ) } alt="" />
				) : (
					<Icon icon={ page } />
				) }
			</span>
			<span className="blockstudio-fields__item-title">{ name }</span>
			{ hasSwitch && (
				<DisableButton
					name={ name }
					isDisabled={ isDisabled }
					onToggle={ () => {
						setWasToggled( true );
						toggle();
					} }
				/>
			) }
			<RemoveButton name={ name } onClick={ onRemove } />
		</div>
	);
}

function nameOf( id: number, attachment: Props[ 'attachment' ] ): string {
	if ( attachment === null ) {
		/* translators: %d: an attachment's id. */
		return sprintf( __( 'Unavailable file %d', 'blockstudio' ), id );
	}

	return (
		decodeEntities( attachment?.title.rendered ?? '' ) ||
		/* translators: %d: an attachment's id. */
		sprintf( __( 'File %d', 'blockstudio' ), id )
	);
}

function thumbnailOf( attachment: Attachment ): string {
	return ( attachment.media_details?.sizes?.thumbnail ?? attachment )
		.source_url;
}
