import { InspectorControls } from '@wordpress/block-editor';
import { Notice } from '@wordpress/components';
import { useEffect } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { RefObject } from 'react';
import { hasContentGroup, valueAt } from '../../fields';
import { useStyleOverride } from '../block-editor';
import { fieldsOf } from '../definitions';
import type { BlockInstance } from '../events';
import type { FieldStyle, InstanceCode } from '../server-data';
import { useCompiled } from './use-compiled';

interface Props {
	block: BlockInstance;
	code: InstanceCode;
	element: RefObject< HTMLElement | null >;
}

/** Applies the styles and runs the scripts of a block's code fields, and says why if it cannot. */
export function FieldCode( { block, code, element }: Props ) {
	const fields = fieldsOf( block.name );
	const saved = block.attributes.blockstudio;

	useScripts( code.scripts, element );

	return (
		<>
			{ code.styles.map( ( style ) => (
				<Style
					key={ style.path.join() }
					style={ style }
					typed={ valueAt( fields, saved, style.path ) }
					clientId={ block.clientId }
				/>
			) ) }
			{ warningsOf( code ).map( ( warning, index ) => (
				<InspectorControls
					key={ index }
					group={ hasContentGroup() ? 'content' : 'settings' }
				>
					<Notice status="warning" isDismissible={ false }>
						<span>{ warning }</span>
					</Notice>
				</InspectorControls>
			) ) }
		</>
	);
}

function Style( {
	style,
	typed,
	clientId,
}: {
	style: FieldStyle;
	typed: unknown;
	clientId: string;
} ) {
	// Only the server knows what an empty field falls back to.
	const css = useCompiled(
		style,
		typeof typed === 'string' && typed ? typed : style.source
	);

	// Blocks with equal values share a render, and so its `data-assets`.
	useStyleOverride( {
		css: css.replaceAll( '%selector%', `[data-block='${ clientId }']` ),
	} );

	return null;
}

function useScripts( scripts: string[], element: Props[ 'element' ] ) {
	const texts = JSON.stringify( scripts );

	useEffect( () => {
		const canvas = element.current?.ownerDocument;

		for ( const text of JSON.parse( texts ) as string[] ) {
			// In a block of its own, a script that declares a `const` can run again.
			canvas?.body
				.appendChild(
					Object.assign( canvas.createElement( 'script' ), {
						text: `{\n${ text }\n}`,
					} )
				)
				.remove();
		}
	}, [ texts, element ] );
}

function warningsOf( code: InstanceCode ): string[] {
	return [
		...code.styles.map( ( { error } ) => error ),
		code.hasRefusedScript
			? __(
					'This block’s JavaScript runs only after a user who may add unfiltered HTML has written and saved it.',
					'blockstudio'
				)
			: '',
	].filter( Boolean );
}
