import { BlockIcon } from '@wordpress/block-editor';
import { getBlockType } from '@wordpress/blocks';
import {
	Button,
	Placeholder,
	Spinner,
	type IconType,
} from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import type { ComponentProps } from 'react';
import type { RenderError } from '../server-data';
import { useEditedBlock } from './block-context';

function StandIn( props: ComponentProps< typeof Placeholder > ) {
	const type = getBlockType( useEditedBlock().name );

	return (
		<Placeholder
			icon={ <BlockIcon icon={ type?.icon as unknown as IconType } /> }
			label={ type?.title }
			{ ...props }
		/>
	);
}

export function Loading() {
	return (
		<StandIn className="blockstudio-block__loading" aria-busy>
			<Spinner />
		</StandIn>
	);
}

export function NotLoaded( { onLoad }: { onLoad: () => void } ) {
	// The button is for the keyboard; its click reaches the placeholder like any other.
	return (
		<StandIn
			className="blockstudio-block__not-loaded"
			instructions={ useEditedBlock().name }
			onClick={ onLoad }
		>
			<Button __next40pxDefaultSize variant="secondary">
				{ __( 'Load preview', 'blockstudio' ) }
			</Button>
		</StandIn>
	);
}

export function Failed( {
	error,
	onRetry,
}: {
	error: RenderError;
	onRetry: () => void;
} ) {
	const place = [ error.file, error.line ].filter( Boolean ).join( ':' );

	return (
		<StandIn
			className="blockstudio-block__error"
			isColumnLayout
			style={ { whiteSpace: 'pre-line' } }
			instructions={ sprintf(
				/* translators: %s: the reason. */
				__( 'This block could not be shown. %s', 'blockstudio' ),
				error.message
			) }
		>
			{ place && (
				<code style={ { overflowWrap: 'anywhere' } }>{ place }</code>
			) }
			<div>
				<Button
					__next40pxDefaultSize
					variant="secondary"
					onClick={ onRetry }
				>
					{ __( 'Try again', 'blockstudio' ) }
				</Button>
			</div>
		</StandIn>
	);
}
