import { useMergeRefs } from '@wordpress/compose';
import { createElement, useCallback } from '@wordpress/element';
import type { CSSProperties, ReactElement, ReactNode, Ref } from 'react';
import { patchAttributes, patchContent, patchStyle } from './patch';

export interface HostProps extends Record< string, unknown > {
	ref: Ref< HTMLElement >;
	className?: string;
	children?: ReactNode;
}

/** What `useBlockProps()` gives, for the one element that is the block's wrapper. */
export interface WrapperProps extends HostProps {
	style?: CSSProperties;
}

/** The editor identifies and operates a block through these, so a template cannot set them on it. */
const WRAPPER_ATTRIBUTES = [
	'id',
	'role',
	'tabindex',
	'inert',
	'draggable',
	'contenteditable',
	'aria-label',
	'data-block',
	'data-type',
	'data-title',
];

/**
 * React props for an element that carries a template's attributes.
 *
 * @param attributes The template's attributes.
 * @param wrapper    Given when the element is the block's wrapper.
 * @param content    The element whose children to copy, when React renders none.
 */
export function useHostProps(
	attributes: Attr[],
	wrapper?: WrapperProps,
	content?: Element
): HostProps {
	const { style, ...wrapperProps }: Partial< WrapperProps > = wrapper ?? {};
	const valueOf = ( wanted: string ) =>
		attributes.find( ( { name } ) => name === wanted )?.value;
	const css = join( [ valueOf( 'style' ), toCss( style ) ], ';' );
	const isWrapper = !! wrapper;

	const write = useCallback(
		( element: HTMLElement | null ) => {
			if ( ! element ) {
				return;
			}

			patchStyle( element, css );
			patchAttributes(
				element,
				plainAttributes( attributes, isWrapper )
			);

			if ( content ) {
				patchContent( element, content );
			}
		},
		[ attributes, content, css, isWrapper ]
	);

	return {
		...wrapperProps,
		ref: useMergeRefs( [ write, wrapper?.ref ?? null ] ),
		className:
			join( [ wrapper?.className, valueOf( 'class' ) ], ' ' ) ||
			undefined,
	};
}

export function createHost( tag: string, props: HostProps ): ReactElement {
	const { className, ...others } = props;

	// React 18 does not translate `className` for custom elements.
	return createElement(
		tag,
		tag.includes( '-' ) ? { ...others, class: className } : props
	);
}

function plainAttributes( attributes: Attr[], isWrapper: boolean ): Attr[] {
	return attributes.filter(
		( { name } ) =>
			name !== 'class' &&
			name !== 'style' &&
			! ( isWrapper && WRAPPER_ATTRIBUTES.includes( name ) )
	);
}

function toCss( style: CSSProperties = {} ): string {
	return Object.entries( style )
		.filter( ( [ , value ] ) => value || value === 0 )
		.map( ( [ name, value ] ) => `${ toCssName( name ) }:${ value }` )
		.join( ';' );
}

function toCssName( name: string ): string {
	return name.startsWith( '--' )
		? name
		: name.replace(
				/[A-Z]/g,
				( capital ) => `-${ capital.toLowerCase() }`
			);
}

function join( parts: ( string | undefined )[], separator: string ): string {
	return parts.filter( Boolean ).join( separator );
}
