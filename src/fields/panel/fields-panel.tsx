import type { Field } from '../types';
import { FieldList, TOP_LEVEL } from './field-list';

/** Top-level fields, wherever they are shown. It belongs inside a FieldsProvider. */
export function FieldsPanel( { fields }: { fields: Field[] } ) {
	return (
		<div className="blockstudio-fields blockstudio-fields__list">
			<FieldList fields={ fields } rowPath={ TOP_LEVEL } />
		</div>
	);
}
