import type { ComponentType, ReactNode } from 'react';
import apiFetch from '@wordpress/api-fetch';
import { LinkControl as TypedLinkControl } from '@wordpress/block-editor';
import { Dropdown } from '@wordpress/components';
import type { JsonObject } from '../../model/json';

interface Props {
	link: JsonObject | undefined;
	onChange: ( link: JsonObject ) => void;
	onRemove?: () => void;
	/** More props for WordPress's LinkControl. */
	options: JsonObject;
	renderButton: ( props: {
		onClick: () => void;
		'aria-expanded': boolean;
	} ) => ReactNode;
}

/** WordPress's link search, in a popover that a button opens. */
export function LinkPicker( {
	link,
	onChange,
	onRemove,
	options,
	renderButton,
}: Props ) {
	// Its published type lacks most props.
	const LinkControl =
		TypedLinkControl as unknown as ComponentType< JsonObject >;

	return (
		<Dropdown
			contentClassName="blockstudio-link-popover"
			popoverProps={ {
				placement: 'left-start',
				offset: 24,
				shift: true,
			} }
			renderToggle={ ( { isOpen, onToggle } ) =>
				renderButton( { onClick: onToggle, 'aria-expanded': isOpen } )
			}
			renderContent={ ( { onClose } ) => (
				<LinkControl
					{ ...options }
					createSuggestion={
						options.withCreateSuggestion
							? createDraftPage
							: undefined
					}
					value={ link }
					onChange={ onChange }
					onRemove={
						onRemove &&
						( () => {
							onRemove();
							onClose();
						} )
					}
				/>
			) }
		/>
	);
}

async function createDraftPage( title: string ) {
	const page = await apiFetch< { id: number; link: string } >( {
		path: '/wp/v2/pages',
		method: 'POST',
		data: { title, status: 'draft' },
	} );

	return {
		id: page.id,
		url: page.link,
		title,
		type: 'page',
		kind: 'post-type',
	};
}
