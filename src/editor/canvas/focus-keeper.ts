import { Component } from '@wordpress/element';
import type { ReactNode, RefObject } from 'react';

interface Props {
	wrapper: RefObject< HTMLElement >;
	/** Changes whenever the children may replace elements. */
	content: unknown;
	children: ReactNode;
}

const FIELD_KEY = 'data-wp-block-attribute-key';

/**
 * Gives the focus back when new markup has replaced the element that had it.
 * A class, because no hook runs before React changes the DOM.
 */
export class FocusKeeper extends Component< Props > {
	override getSnapshotBeforeUpdate( before: Props ): Element | null {
		const wrapper = this.props.wrapper.current;

		if ( before.content === this.props.content || ! wrapper ) {
			return null;
		}

		const { ownerDocument } = wrapper;
		const focused = ownerDocument.activeElement;

		return ownerDocument.hasFocus() && wrapper.contains( focused )
			? focused
			: null;
	}

	override componentDidUpdate(
		_props: Props,
		_state: unknown,
		focused: Element | null
	): void {
		const wrapper = this.props.wrapper.current;

		if ( wrapper && focused && ! focused.isConnected ) {
			successorOf( focused, wrapper )?.focus( { preventScroll: true } );
		}
	}

	override render(): ReactNode {
		return this.props.children;
	}
}

/** The same rich text, else the block's first, else the block. A child block sees to its own focus. */
function successorOf(
	focused: Element,
	wrapper: HTMLElement
): HTMLElement | undefined {
	const isOwn = ( element: Element ) =>
		( element.closest( '[data-block]' ) ?? wrapper ).id === wrapper.id;

	if ( ! isOwn( focused ) ) {
		return undefined;
	}

	const texts = [
		...wrapper.querySelectorAll< HTMLElement >( `[${ FIELD_KEY }]` ),
	].filter( isOwn );
	const key = focused.getAttribute( FIELD_KEY );

	return (
		texts.find( ( text ) => text.getAttribute( FIELD_KEY ) === key ) ??
		texts[ 0 ] ??
		wrapper
	);
}
