import { useMergeRefs } from '@wordpress/compose';
import { useCallback, useMemo } from '@wordpress/element';
import type { ComponentType } from 'react';
import { drawnNodes } from './drawn';
import { createHost, useHostProps, type WrapperProps } from './host';
import type {
	BranchNode,
	ComponentNode,
	MarkupNode,
	StaticNode,
} from './parse';

export interface TemplateComponentProps {
	node: ComponentNode;
	wrapper?: WrapperProps;
}

interface Props< Node > {
	node: Node;
	Component: ComponentType< TemplateComponentProps >;
	wrapper?: WrapperProps;
}

export function MarkupTree( {
	node,
	Component,
	wrapper,
}: Props< MarkupNode > ) {
	if ( node.kind === 'component' ) {
		return <Component node={ node } wrapper={ wrapper } />;
	}

	return (
		<MarkupElement
			// React cannot take over children that it did not create.
			key={ node.kind }
			node={ node }
			Component={ Component }
			wrapper={ wrapper }
		/>
	);
}

function MarkupElement( {
	node,
	Component,
	wrapper,
}: Props< BranchNode | StaticNode > ) {
	const { source } = node;
	const attributes = useMemo( () => [ ...source.attributes ], [ source ] );
	const props = useHostProps(
		attributes,
		wrapper,
		node.kind === 'static' ? source : undefined
	);
	const note = useCallback(
		( element: Element | null ) => {
			if ( element ) {
				drawnNodes.set( element, node );
			}
		},
		[ node ]
	);
	const ref = useMergeRefs( [ props.ref, note ] );

	// The wrapper renders on every selection change; its children need not.
	const children = useMemo(
		() =>
			node.kind === 'branch'
				? node.children.map( ( child ) =>
						typeof child === 'string' ? (
							child
						) : (
							<MarkupTree
								key={ child.key }
								node={ child }
								Component={ Component }
							/>
						)
					)
				: undefined,
		[ node, Component ]
	);

	return createHost( source.localName, { ...props, ref, children } );
}
