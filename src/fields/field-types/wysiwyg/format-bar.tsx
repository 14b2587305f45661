import type { Editor } from '@tiptap/core';
import { Toolbar, ToolbarButton } from '@wordpress/components';
import { useEffect, useReducer, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { link as linkIcon } from '@wordpress/icons';
import { HeadingSelect } from './heading-select';
import { LinkForm } from './link-form';
import type { Options } from './options';
import { Source } from './source';
import { toolsFor } from './tools';

export function FormatBar( {
	editor,
	options,
}: {
	editor: Editor;
	options: Options;
} ) {
	const [ isLinking, setIsLinking ] = useState( false );
	const [ , renderAgain ] = useReducer( ( count: number ) => count + 1, 0 );
	useEffect( () => {
		editor.on( 'transaction', renderAgain );

		return () => void editor.off( 'transaction', renderAgain );
	}, [ editor ] );

	const tools = toolsFor( editor, options );
	// A block format would turn that markup into text.
	const disabled = selectsSource( editor );
	const { headings, link } = options;

	return (
		<div className="blockstudio-wysiwyg__bar">
			{ headings.length > 0 && (
				<HeadingSelect { ...{ editor, headings, disabled } } />
			) }
			{ ( tools.length > 0 || link ) && (
				<Toolbar
					label={ __( 'Formatting', 'blockstudio' ) }
					variant="unstyled"
				>
					{ tools.map( ( { label, icon, isActive, apply } ) => (
						<ToolbarButton
							key={ label }
							{ ...{ label, icon, isActive, disabled } }
							onClick={ () => {
								apply( editor.chain() ).run();
								editor.view.focus();
							} }
						/>
					) ) }
					{ link && (
						<ToolbarButton
							label={ __( 'Link', 'blockstudio' ) }
							icon={ linkIcon }
							isActive={ editor.isActive( 'link' ) }
							aria-expanded={ isLinking }
							disabled={ disabled }
							onClick={ () => setIsLinking( ! isLinking ) }
						/>
					) }
				</Toolbar>
			) }
			{ link && isLinking && ! disabled && (
				<LinkForm
					key={ editor.getAttributes( 'link' ).href }
					editor={ editor }
					options={ link }
					onClose={ () => {
						setIsLinking( false );
						editor.view.focus();
					} }
				/>
			) }
		</div>
	);
}

function selectsSource( { state: { doc, selection } }: Editor ): boolean {
	let found = false;
	doc.nodesBetween( selection.from, selection.to, ( node ) => {
		found ||= node.type.name === Source.name;
		return false;
	} );

	return found;
}
