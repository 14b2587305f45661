import { getBlockType } from '@wordpress/blocks';
import { useMemo } from '@wordpress/element';
import type { BaseControlProps } from '../../../types/blockstudio';
import { Fieldset } from '../controls/fieldset';
import { formatPath } from '../model/path';
import { useDisabled, useEditedBlock } from '../panel/context';
import { MissingControl } from '../panel/field-control';
import type { LayoutProps } from '../registry';
import { useBlocks } from '../store/block-store';
import type { Field, FieldPath } from '../types';
import { useControl } from './controls';

interface Props {
	field: Field;
	value: unknown;
	onChange: ( value: unknown ) => void;
	path: FieldPath;
}

/** React would take these for itself. They are still in `field`. */
const NOT_PROPS = new Set( [ 'key', 'ref', 'children' ] );

/** Shows the control that the site registered, under the field's label, or a notice while there is none. */
export function UserControl( props: Props ) {
	const { field } = props;
	const Control = useControl( field.type );
	const baseProps = useBaseProps( props );
	if ( ! Control ) {
		return <MissingControl field={ field } />;
	}

	const keys = Object.fromEntries(
		Object.entries( field ).filter( ( [ key ] ) => ! NOT_PROPS.has( key ) )
	);

	return (
		<Fieldset field={ field }>
			<Control { ...keys } { ...baseProps } />
		</Fieldset>
	);
}

export function ValuelessControl( { field, rowPath }: LayoutProps ) {
	return (
		<UserControl
			field={ field }
			value={ undefined }
			onChange={ () => {} }
			path={ [ ...rowPath, field.id ?? '' ] }
		/>
	);
}

function useBaseProps( {
	field,
	value,
	onChange,
	path,
}: Props ): BaseControlProps {
	const { clientId, name, fields } = useEditedBlock();
	const id = field.id ?? '';
	const inRepeater = path.length > 1;
	const [ isSwitchedOff ] = useDisabled( id );
	const attributes = useBlocks(
		( blocks ) => blocks.getBlockAttributes( clientId ),
		[ clientId ]
	);
	const block = useMemo(
		() => ( {
			name,
			category: getBlockType( name )?.category,
			blockstudio: { attributes: fields },
		} ),
		[ name, fields ]
	);

	return {
		...{ id, field, value, onChange, block, clientId, inRepeater },
		type: field.type,
		defaultValue: field.default,
		attributes: attributes ?? {},
		repeaterId: inRepeater && formatPath( path ),
		disabled: !! field.disabled || ( isSwitchedOff && ! inRepeater ),
	};
}
