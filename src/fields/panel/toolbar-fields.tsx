import { BlockControls } from '@wordpress/block-editor';
import { Dropdown, ToolbarButton } from '@wordpress/components';
import { labelOf } from '../controls/control-props';
import { childrenOf, holdsValue } from '../model/tree';
import { fieldTypeOf } from '../registry';
import type { Field } from '../types';
import { Conditional } from './conditional';
import { useDisabled } from './context';
import { BoundControl } from './field-control';
import { AnyField, isInToolbar, TOP_LEVEL } from './field-list';

/** The fields with `position: "toolbar"`, each while its own conditions and its containers' hold. */
export function ToolbarFields( { fields }: { fields: Field[] } ) {
	return fields.filter( reachesToolbar ).map( ( field, index ) => (
		<Conditional
			key={ index }
			conditions={ field.conditions }
			rowPath={ TOP_LEVEL }
		>
			{ isInToolbar( field, TOP_LEVEL ) ? (
				<ToolbarField field={ field } />
			) : (
				<ToolbarFields fields={ childrenOf( field ) } />
			) }
		</Conditional>
	) );
}

function reachesToolbar( field: Field ): boolean {
	return (
		! field.hidden &&
		( isInToolbar( field, TOP_LEVEL ) ||
			childrenOf( field ).some( reachesToolbar ) )
	);
}

function ToolbarField( { field }: { field: Field } ) {
	const [ isDisabled ] = useDisabled( field.id ?? '' );
	// Only the full control has room for the switch.
	const control =
		! isDisabled && ! field.switch && fieldTypeOf( field )?.toolbar;

	return (
		<BlockControls group="other">
			{ control && holdsValue( field ) ? (
				<BoundControl
					field={ field }
					rowPath={ TOP_LEVEL }
					control={ control }
				/>
			) : (
				<FieldDropdown field={ field } />
			) }
		</BlockControls>
	);
}

function FieldDropdown( { field }: { field: Field } ) {
	return (
		<Dropdown
			popoverProps={ { placement: 'bottom-start' } }
			contentClassName="blockstudio-fields-popover"
			renderToggle={ ( { isOpen, onToggle } ) => (
				<ToolbarButton
					aria-expanded={ isOpen }
					aria-haspopup="true"
					onClick={ onToggle }
				>
					{ labelOf( field ) }
				</ToolbarButton>
			) }
			renderContent={ () => (
				<div className="blockstudio-fields blockstudio-fields__list">
					<AnyField field={ field } rowPath={ TOP_LEVEL } />
				</div>
			) }
		/>
	);
}
