import type { ReactNode } from 'react';
import { Button, Icon } from '@wordpress/components';
import { chevronDown, chevronUp } from '@wordpress/icons';
import { valueAt } from '../../model/values';
import { useEditedBlock } from '../../panel/context';
import { FieldList } from '../../panel/field-list';
import { useSaved } from '../../store/block-store';
import { useStablePath } from '../../store/use-field-value';
import type { Field, FieldPath } from '../../types';
import { rowTitle } from './row-title';

interface Props {
	field: Field;
	path: FieldPath;
	index: number;
	isCollapsed: boolean;
	onToggle: () => void;
	handle: ReactNode;
	menu: ReactNode;
}

export function Row( props: Props ) {
	const { field, path, index, isCollapsed, onToggle, handle, menu } = props;
	const { clientId, fields } = useEditedBlock();
	const rowPath = useStablePath( [ ...path, index ] );
	const title = useSaved(
		clientId,
		( saved ) =>
			rowTitle( field, index, ( id ) =>
				valueAt( fields, saved, [ ...rowPath, id ] )
			),
		[ fields, field, rowPath ]
	);

	return (
		<>
			<div className="blockstudio-fields__item-bar">
				{ handle }
				<Button
					className="blockstudio-fields__row-toggle"
					size="compact"
					aria-expanded={ ! isCollapsed }
					onClick={ onToggle }
				>
					<span className="blockstudio-fields__item-title">
						{ title }
					</span>
					<Icon icon={ isCollapsed ? chevronDown : chevronUp } />
				</Button>
				{ menu }
			</div>
			{ ! isCollapsed && (
				<div className="blockstudio-fields__list blockstudio-fields__row">
					<FieldList
						fields={ field.attributes }
						rowPath={ rowPath }
					/>
				</div>
			) }
		</>
	);
}
