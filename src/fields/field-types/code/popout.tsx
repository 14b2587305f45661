import type { RefObject } from 'react';
import { Button, Notice } from '@wordpress/components';
import { useEffect, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { CodeView } from './code-view';

const WINDOW_STYLE = `
	body { position: fixed; inset: 0; margin: 0; font-size: 14px; }
	.cm-editor { height: 100%; }
`;

interface Props {
	editor: CodeView;
	homeRef: RefObject< HTMLElement >;
	title: string;
}

/** Moves the editor into a window of its own, until that closes or the control goes. */
export function Popout( { editor, homeRef, title }: Props ) {
	const [ popup, setPopup ] = useState< Window | null >( null );
	const [ isBlocked, setIsBlocked ] = useState( false );

	useEffect( () => {
		const home = homeRef.current;
		if ( ! popup || ! home ) {
			return;
		}

		const close = () => setPopup( null );
		const closeWithPage = () => popup.close();
		editor.moveTo( popup.document.body );
		editor.focus();
		popup.addEventListener( 'pagehide', close );
		window.addEventListener( 'pagehide', closeWithPage );

		return () => {
			window.removeEventListener( 'pagehide', closeWithPage );
			if ( home.isConnected ) {
				editor.moveTo( home );
			}
			popup.close();
		};
	}, [ popup, editor, homeRef ] );

	const open = () => {
		const opened = openWindow( title );
		setIsBlocked( ! opened );
		setPopup( opened );
	};

	return (
		<>
			<Button
				variant="link"
				onClick={ popup ? () => setPopup( null ) : open }
			>
				{ popup
					? __( 'Close the window and edit here', 'blockstudio' )
					: __( 'Open in a window', 'blockstudio' ) }
			</Button>
			{ isBlocked && (
				<Notice status="warning" isDismissible={ false }>
					{ __(
						'The browser blocked the window. Allow pop-ups for this site.',
						'blockstudio'
					) }
				</Notice>
			) }
		</>
	);
}

function openWindow( title: string ): Window | null {
	const popup = window.open( '', '', 'popup,width=900,height=640' );
	if ( popup ) {
		const style = popup.document.createElement( 'style' );
		style.textContent = WINDOW_STYLE;
		popup.document.head.append( style );
		popup.document.title = title;
		popup.document.documentElement.lang = document.documentElement.lang;
	}

	return popup;
}
