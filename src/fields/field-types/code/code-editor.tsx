import type { CSSProperties } from 'react';
import { useCallback } from '@wordpress/element';
import { labelOf } from '../../controls/control-props';
import { useEmbeddedEditor } from '../../controls/use-embedded-editor';
import { asNumber, asText } from '../../model/json';
import type { ControlProps } from '../../registry';
import { CodeView } from './code-view';
import { Popout } from './popout';
import './code.scss';

type Props = Pick< ControlProps, 'field' | 'value' | 'onChange' >;

export default function CodeEditor( { field, value, onChange }: Props ) {
	const { hostRef, editor } = useEmbeddedEditor(
		useCallback(
			( host, text, onEdit ) => new CodeView( field, host, text, onEdit ),
			[ field ]
		),
		asSource( value ),
		onChange
	);
	const heights = {
		'--blockstudio-height': length( field.height ) ?? '200px',
		'--blockstudio-min-height': length( field.minHeight ),
		'--blockstudio-max-height': length( field.maxHeight ),
	} as CSSProperties;

	return (
		<>
			<div
				ref={ hostRef }
				className="blockstudio-code"
				dir="ltr"
				style={ heights }
			/>
			{ !! field.popout && editor && (
				<Popout
					editor={ editor }
					homeRef={ hostRef }
					title={ labelOf( field ) }
				/>
			) }
		</>
	);
}

/** A block tag turns JSON into data, and a default may be written as data. */
function asSource( value: unknown ): string {
	return value && typeof value === 'object' && Object.keys( value ).length > 0
		? JSON.stringify( value, null, 2 )
		: asText( value );
}

function length( written: unknown ): string | undefined {
	return asNumber( written ) === undefined
		? asText( written ) || undefined
		: `${ asNumber( written ) }px`;
}
