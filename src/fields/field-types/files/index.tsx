import { useRef } from '@wordpress/element';
import { Fieldset } from '../../controls/fieldset';
import { SortableList } from '../../controls/sortable-list';
import { moveItem } from '../../model/json';
import type { ControlProps, FieldType } from '../../registry';
import { FileCard } from './file-card';
import { fileIds, savedFiles } from './file-ids';
import { MediaButton } from './media-button';
import { SizeSelect } from './size-select';
import { useAttachments } from './use-attachments';

export const files: FieldType = {
	component: Files,
	dataType: ( field ) => ( field.multiple ? 'array' : 'number' ),
};

function Files( { field, value, onChange, path }: ControlProps ) {
	const button = useRef< HTMLButtonElement >( null );
	const ids = fileIds( field, value );
	const attachments = useAttachments( ids );

	const save = ( list: number[] ) => {
		if ( list.join() !== ids.join() ) {
			onChange( savedFiles( list ) );
		}
	};
	const remove = ( id: number ) => {
		button.current?.focus();
		save( ids.filter( ( other ) => other !== id ) );
	};

	return (
		<Fieldset field={ field }>
			<SortableList
				items={ ids }
				keyOf={ ( id ) => id }
				onMove={ ( from, to ) => save( moveItem( ids, from, to ) ) }
				renderItem={ ( id, _index, handle ) => (
					<FileCard
						id={ id }
						attachment={ attachments.get( id ) }
						field={ field }
						isInRow={ path.length > 1 }
						handle={ ids.length > 1 && handle }
						onRemove={ () => remove( id ) }
					/>
				) }
			/>
			<MediaButton
				buttonRef={ button }
				field={ field }
				ids={ ids }
				onSelect={ save }
			/>
			{ !! field.size && (
				<SizeSelect path={ path } attachments={ attachments } />
			) }
		</Fieldset>
	);
}
