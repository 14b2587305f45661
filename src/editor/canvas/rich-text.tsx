import { useMemo } from '@wordpress/element';
import { fieldAt, parsePath, useFieldValue } from '../../fields';
import { useAccess } from '../../fields/store/use-access';
import { brokenRule } from '../../fields/validation/findings';
import { markOf } from '../../fields/validation/reveal';
import { RichText } from '../block-editor';
import { fieldsOf } from '../definitions';
import { useHostProps } from '../markup/host';
import type { TemplateComponentProps } from '../markup/markup-tree';
import { useEditedBlock } from './block-context';
import { PropReader } from './prop-reader';

export function TemplateRichText( { node, wrapper }: TemplateComponentProps ) {
	const { name, clientId } = useEditedBlock();
	const { path, options, attributes } = useMemo(
		() => readProps( new PropReader( name, node ) ),
		[ name, node ]
	);
	const [ value, setValue ] = useFieldValue(
		clientId,
		fieldsOf( name ),
		path
	);
	const steps = parsePath( path );
	const { isLocked } = useAccess( clientId, String( steps[ 0 ] ) );
	const field = fieldAt( fieldsOf( name ), steps );
	const rule = field && ! isLocked && brokenRule( field, value );

	return (
		<RichText
			{ ...useHostProps( attributes, wrapper ) }
			{ ...options }
			{ ...( isLocked && { readOnly: true } ) }
			{ ...( rule && {
				'aria-invalid': true,
				'aria-description': rule.message,
				'data-blockstudio-invalid': markOf( clientId, steps ),
			} ) }
			// The editor keeps the caret under this name, through undo and a new render.
			identifier={ node.key }
			value={ toHtml( value ) }
			onChange={ ( html: unknown ) => setValue( String( html ) ) }
		/>
	);
}

function readProps( props: PropReader ) {
	return {
		path: props.text( 'attribute' ) ?? '',
		options: {
			tagName: props.tag( 'p' ),
			placeholder: props.text( 'placeholder' ),
			allowedFormats: props.list( 'allowedFormats' ),
			autocompleters: props.list( 'autocompleters' ),
			multiline: props.flag( 'multiline' ) || undefined,
			preserveWhiteSpace: props.flag( 'preserveWhiteSpace' ),
			withoutInteractiveFormatting: props.flag(
				'withoutInteractiveFormatting'
			),
		},
		attributes: props.attributes(),
	};
}

function toHtml( value: unknown ): string {
	return typeof value === 'string' || typeof value === 'number'
		? String( value )
		: '';
}
