import { getBlockType } from '@wordpress/blocks';
import { RawHTML } from '@wordpress/element';
import { Fieldset } from '../../controls/fieldset';
import { asObject, asText } from '../../model/json';
import { readValues, valueAt } from '../../model/values';
import { useEditedBlock } from '../../panel/context';
import type { FieldType, LayoutProps } from '../../registry';
import { useSaved } from '../../store/block-store';
import { fillMessage } from './fill';
import './message.scss';

export const message: FieldType = { layout: Message };

function Message( { field, rowPath }: LayoutProps ) {
	const { clientId, name, fields } = useEditedBlock();
	const html = useSaved(
		clientId,
		( saved ) =>
			fillMessage( asText( field.value ), {
				block: getBlockType( name ),
				attributes: {
					...readValues( fields, saved ),
					...( rowPath.length > 0 &&
						asObject( valueAt( fields, saved, rowPath ) ) ),
				},
			} ),
		[ name, fields, field, rowPath ]
	);

	return (
		<Fieldset field={ field }>
			<RawHTML className="blockstudio-message">{ html }</RawHTML>
		</Fieldset>
	);
}
