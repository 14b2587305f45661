import type { Editor } from '@tiptap/core';
import type { FormEvent, KeyboardEvent } from 'react';
import {
	Button,
	CheckboxControl,
	Flex,
	Notice,
	TextControl,
} from '@wordpress/components';
import { useEffect, useRef, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { FULL_HEIGHT, NO_MARGIN } from '../../controls/control-props';
import { applyLink } from './links';
import type { LinkOptions } from './options';

interface Props {
	editor: Editor;
	options: LinkOptions;
	onClose: () => void;
}

export function LinkForm( { editor, options, onClose }: Props ) {
	const inputRef = useRef< HTMLInputElement >( null );
	const current = editor.isActive( 'link' )
		? editor.getAttributes( 'link' )
		: options.attributes;
	const [ address, setAddress ] = useState< string >( current.href ?? '' );
	const [ opensInNewTab, setOpensInNewTab ] = useState(
		current.target === '_blank'
	);
	const [ isRefused, setIsRefused ] = useState( false );

	useEffect( () => {
		if ( ! editor.isFocused ) {
			inputRef.current?.focus();
		}
	}, [ editor ] );

	const onSubmit = ( event: FormEvent ) => {
		event.preventDefault();
		if ( applyLink( editor, options, address, opensInNewTab ) ) {
			onClose();
		} else {
			setIsRefused( true );
		}
	};
	const onKeyDown = ( event: KeyboardEvent ) => {
		if ( event.key === 'Escape' && ! event.nativeEvent.isComposing ) {
			event.preventDefault();
			onClose();
		}
	};
	const remove = () => {
		editor.commands.unsetLink();
		onClose();
	};

	return (
		<form
			className="blockstudio-wysiwyg__link"
			{ ...{ onSubmit, onKeyDown } }
		>
			<TextControl
				{ ...FULL_HEIGHT }
				{ ...NO_MARGIN }
				ref={ inputRef }
				label={ __( 'Link address', 'blockstudio' ) }
				inputMode="url"
				value={ address }
				onChange={ setAddress }
			/>
			{ isRefused && (
				<Notice status="error" isDismissible={ false }>
					{ __(
						'Enter a web address, a path or an email address.',
						'blockstudio'
					) }
				</Notice>
			) }
			{ options.offersNewTab && (
				<CheckboxControl
					{ ...NO_MARGIN }
					label={ __( 'Open in new tab', 'blockstudio' ) }
					checked={ opensInNewTab }
					onChange={ setOpensInNewTab }
				/>
			) }
			<Flex justify="flex-end">
				{ editor.isActive( 'link' ) && (
					<Button
						size="compact"
						variant="tertiary"
						onClick={ remove }
					>
						{ __( 'Remove link', 'blockstudio' ) }
					</Button>
				) }
				<Button size="compact" variant="primary" type="submit">
					{ __( 'Apply', 'blockstudio' ) }
				</Button>
			</Flex>
		</form>
	);
}
