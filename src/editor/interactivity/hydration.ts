import { Component } from '@wordpress/element';
import type { RefObject } from 'react';
import { runCanvasScripts } from '../canvas/canvas-scripts';
import type { InteractivityData } from '../server-data';
import { addDirectives } from './directives';
import { hydrateIsland, islandsIn, renewStaticParts } from './island';
import { runtimeOf } from './runtime';
import { applyServerState } from './server-state';

interface Props {
	wrapper: RefObject< HTMLElement >;
	/** A new object for each render. */
	data: InteractivityData | undefined;
}

const hydrated = new Map< Element, Hydration >();

/**
 * Keeps a block's render hydrated. It is a class because only that can act
 * before React changes the DOM, which Preact must have let go of by then.
 */
export class Hydration extends Component< Props > {
	private release?: () => void;

	override componentDidMount() {
		void this.start();
	}

	override getSnapshotBeforeUpdate( previous: Props ) {
		if ( previous.data !== this.props.data ) {
			this.release?.();
		}

		return null;
	}

	override componentDidUpdate( previous: Props ) {
		if ( previous.data !== this.props.data ) {
			void this.start();
		}
	}

	override componentWillUnmount() {
		this.release?.();
	}

	override render() {
		return null;
	}

	private async start() {
		const { data, wrapper } = this.props;
		if ( ! data ) {
			return;
		}

		await ( wrapper.current?.ownerDocument === document &&
			runCanvasScripts() );

		const element = wrapper.current;
		const runtime = element && runtimeOf( element, addDirectives );
		if ( ! runtime || data !== this.props.data ) {
			return;
		}

		applyServerState( runtime, data );
		this.hydrate( element );

		// Inner blocks inherit the new context, the outer ones first.
		element
			.querySelectorAll( '[data-block]' )
			.forEach( ( inner ) => hydrated.get( inner )?.hydrate( inner ) );
	}

	private hydrate( element: Element ) {
		const runtime = runtimeOf( element, addDirectives );
		this.release?.();

		const undos = runtime
			? islandsIn( element ).map( ( island ) =>
					hydrateIsland( runtime, island )
				)
			: [];

		hydrated.set( element, this );
		this.release = () => {
			this.release = undefined;
			hydrated.delete( element );
			undos.forEach( ( undo ) => undo() );
			renewStaticParts( element );
		};
	}
}
