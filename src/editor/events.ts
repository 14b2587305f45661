import { doAction } from '@wordpress/hooks';

/** A block as the `wp.hooks` callbacks receive it. */
export interface BlockInstance {
	name: string;
	clientId: string;
	attributes: Record< string, unknown >;
}

export function refreshEventOf( name: string ): string {
	return `blockstudio/${ name }/refresh`;
}

export function announceRender( block: BlockInstance, element: Element ): void {
	for ( const stage of [ 'loaded', 'rendered' ] ) {
		dispatchEditorEvent( `blockstudio/${ block.name }/${ stage }` );
		dispatchEditorEvent( `blockstudio/${ stage }` );
	}

	doAction( 'blockstudio.block.rendered', block, element );
}

export function dispatchEditorEvent( type: string, target = document ): void {
	target.dispatchEvent( new CustomEvent( type, { detail: {} } ) );
}
