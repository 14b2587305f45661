import { useDispatch } from '@wordpress/data';
import { useMemo } from '@wordpress/element';
import { store as noticesStore } from '@wordpress/notices';
import { fieldAt, parsePath, useFieldValue } from '../../fields';
import { MediaPlaceholder } from '../block-editor';
import { fieldsOf } from '../definitions';
import { createHost, useHostProps } from '../markup/host';
import type { TemplateComponentProps } from '../markup/markup-tree';
import { useEditedBlock } from './block-context';
import { PlainWrapper } from './plain-wrapper';
import { PropReader } from './prop-reader';

/** A file has no id until its upload has finished. */
interface Media {
	id?: number;
}

const FLAGS = [
	'addToGallery',
	'autoOpenMediaUpload',
	'disableDropZone',
	'dropZoneUIOnly',
	'isAppender',
	'disableMediaButtons',
];

const NO_MEDIA: Media[] = [];

export function TemplateMediaPlaceholder( {
	node,
	wrapper,
}: TemplateComponentProps ) {
	const { name, clientId } = useEditedBlock();
	const { path, options, attributes } = useMemo(
		() => readProps( new PropReader( name, node ) ),
		[ name, node ]
	);
	const field = fieldAt( fieldsOf( name ), parsePath( path ) );
	const [ value, setValue ] = useFieldValue(
		clientId,
		fieldsOf( name ),
		path
	);
	const hostProps = useHostProps( attributes, wrapper );
	const { createErrorNotice } = useDispatch( noticesStore );

	if ( [ value ].flat().some( Boolean ) ) {
		return wrapper ? <PlainWrapper wrapper={ wrapper } /> : null;
	}

	function choose( media: Media | Media[] | undefined ) {
		const ids = [ media ].flat().flatMap( ( file ) => file?.id ?? [] );

		if ( ids.length > 0 ) {
			setValue( field?.multiple ? ids : ids[ 0 ] );
		}
	}

	const children = (
		<MediaPlaceholder
			{ ...options }
			allowedTypes={
				options.allowedTypes ??
				( field?.allowedTypes
					? [ field.allowedTypes ].flat()
					: undefined )
			}
			multiple={ field?.multiple ? 'add' : false }
			value={ NO_MEDIA }
			onSelect={ choose }
			onError={ ( message: string ) =>
				createErrorNotice( message, { type: 'snackbar' } )
			}
		/>
	);

	return createHost( 'div', { ...hostProps, children } );
}

function readProps( props: PropReader ) {
	return {
		path: props.text( 'attribute' ) ?? '',
		options: {
			...Object.fromEntries(
				FLAGS.map( ( flag ) => [ flag, props.flag( flag ) ] )
			),
			accept: props.text( 'accept' ),
			icon: props.text( 'icon' )?.replace( /^dashicons-/, '' ),
			allowedTypes: props.list( 'allowedTypes' ),
			labels: props.json( 'labels' ),
		},
		attributes: props.attributes(),
	};
}
