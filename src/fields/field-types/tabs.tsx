import { TabPanel } from '@wordpress/components';
import { useRef } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { FieldNotice } from '../controls/field-notice';
import { conditionsHoldIn, useEditedBlock } from '../panel/context';
import { FieldList } from '../panel/field-list';
import type { FieldType, LayoutProps } from '../registry';
import { useSaved } from '../store/block-store';
import { announceTab } from '../store/events';
import type { Tab } from '../types';
import { contains, useRevealInside } from '../validation/reveal';

export const tabs: FieldType = {
	layout: ( props ) =>
		props.rowPath.length > 0 ? (
			<FieldNotice field={ props.field }>
				{ __( 'Tabs do not work inside a repeater.', 'blockstudio' ) }
			</FieldNotice>
		) : (
			<Tabs { ...props } />
		),
	// To a walk over the fields, a tab is a group without an id.
	children: ( field ) =>
		( field.tabs ?? [] ).map( ( tab ) => ( { ...tab, type: 'group' } ) ),
};

function Tabs( { field, rowPath }: LayoutProps ) {
	const block = useEditedBlock();
	const all = field.tabs ?? [];
	const visibility = useSaved(
		block.clientId,
		( saved ) =>
			all
				.map( ( { conditions } ) =>
					Number(
						conditionsHoldIn( block, saved, rowPath, conditions )
					)
				)
				.join( '' ),
		[ block, field, rowPath ]
	);
	const shown = all
		.map( toPanelTab )
		.filter( ( _tab, index ) => visibility[ index ] === '1' );

	const reveal = useRevealInside( block.clientId, field, rowPath );
	const revealed = shown.find(
		( { name } ) =>
			reveal &&
			contains(
				{ ...all[ Number( name ) ], type: 'group' },
				reveal.field
			)
	);

	// TabPanel also reports the tab that it starts on.
	const current = useRef( shown[ 0 ]?.name );
	const onSelect = ( name: string ) => {
		if ( name !== current.current ) {
			current.current = name;
			announceTab( block.name, field );
		}
	};

	return (
		shown.length > 0 && (
			<TabPanel
				key={ reveal?.key }
				initialTabName={ revealed?.name }
				tabs={ shown }
				onSelect={ onSelect }
			>
				{ ( { name } ) => (
					<div className="blockstudio-fields__list">
						<FieldList
							fields={ all[ Number( name ) ]?.attributes }
							rowPath={ rowPath }
						/>
					</div>
				) }
			</TabPanel>
		)
	);
}

function toPanelTab( { title }: Tab, index: number ) {
	return {
		name: String( index ),
		/* translators: %d: the number of a tab that has no title. */
		title: title || sprintf( __( 'Tab %d', 'blockstudio' ), index + 1 ),
	};
}
