import type { ComponentProps } from 'react';
import { PanelBody } from '@wordpress/components';
import { asObject, textOr } from '../model/json';
import { useEditedBlock } from '../panel/context';
import { FieldList } from '../panel/field-list';
import type { FieldType, LayoutProps } from '../registry';
import { useRevealInside } from '../validation/reveal';

type PanelIcon = ComponentProps< typeof PanelBody >[ 'icon' ];

export const group: FieldType = {
	layout: Group,
	children: ( field ) => field.attributes ?? [],
};

function Group( { field, rowPath }: LayoutProps ) {
	const title = field.title || field.label;
	const opened = typeof field.opened === 'boolean' ? field.opened : undefined;
	const reveal = useRevealInside( useEditedBlock().clientId, field, rowPath );

	return (
		<PanelBody
			key={ reveal?.key }
			title={ title }
			icon={ ( textOr( field.icon, '' ) || undefined ) as PanelIcon }
			initialOpen={ !! ( reveal ?? field.initialOpen ?? true ) }
			// Without a title there is no button to open it with.
			opened={ ! title || ( reveal && opened === false ) ? true : opened }
			scrollAfterOpen={ field.scrollAfterOpen !== false }
		>
			{ field.description && (
				<p className="blockstudio-fields__note">
					{ field.description }
				</p>
			) }
			<div
				className={ `blockstudio-fields__list ${ textOr(
					field.class,
					''
				) }` }
				style={ asObject( field.style ) }
			>
				<FieldList fields={ field.attributes } rowPath={ rowPath } />
			</div>
		</PanelBody>
	);
}
