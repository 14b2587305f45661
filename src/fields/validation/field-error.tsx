import { speak } from '@wordpress/a11y';
import { useEffect, useId, useRef } from '@wordpress/element';
import { labelOf } from '../controls/control-props';
import { valueAt } from '../model/values';
import { useEditedBlock } from '../panel/context';
import { useSaved } from '../store/block-store';
import { useStablePath } from '../store/use-field-value';
import type { FieldPath, ValueField } from '../types';
import { brokenRule } from './findings';
import { controlAt, markOf } from './reveal';
import './field-error.scss';

interface Props {
	field: ValueField;
	rowPath: FieldPath;
	/** For a field whose control is on the canvas. */
	isApart?: boolean;
}

/** Says which rule a value breaks, and announces it when an edit is the cause. */
export function FieldError( { field, rowPath, isApart }: Props ) {
	const { clientId, fields } = useEditedBlock();
	const path = useStablePath( [ ...rowPath, field.id ] );
	const message = useSaved(
		clientId,
		( saved ) =>
			brokenRule( field, valueAt( fields, saved, path ) )?.message,
		[ field, fields, path ]
	);
	const named = message && `${ labelOf( field ) }: ${ message }`;

	const announced = useRef( named );
	useEffect( () => {
		if ( named && named !== announced.current ) {
			speak( named );
		}
		announced.current = named;
	}, [ named ] );

	if ( ! message ) {
		return null;
	}

	return isApart ? (
		<p className="blockstudio-fields__error">{ named }</p>
	) : (
		<ControlError mark={ markOf( clientId, path ) } message={ message } />
	);
}

/** Ties itself to the control through the DOM, since controls of all kinds, users' among them, take no such props. */
function ControlError( { mark, message }: { mark: string; message: string } ) {
	const id = useId();
	const element = useRef< HTMLParagraphElement >( null );

	useEffect( () => {
		const error = element.current;
		const wrapper = error?.parentElement;
		let untie: ( () => void ) | undefined;
		const tie = () => {
			untie?.();
			const control = error && controlAt( error );
			untie = control ? describe( control, id ) : undefined;
		};

		tie();
		// A lazy control may have arrived meanwhile.
		wrapper?.addEventListener( 'focusin', tie );

		return () => {
			wrapper?.removeEventListener( 'focusin', tie );
			untie?.();
		};
	}, [ id ] );

	return (
		<p
			ref={ element }
			id={ id }
			className="blockstudio-fields__error"
			data-blockstudio-invalid={ mark }
		>
			{ message }
		</p>
	);
}

/** Gives the function that takes it back. */
function describe( control: HTMLElement, id: string ): () => void {
	const before = control.getAttribute( 'aria-describedby' );
	control.setAttribute(
		'aria-describedby',
		`${ id } ${ before ?? '' }`.trim()
	);
	if ( control.localName !== 'button' ) {
		control.setAttribute( 'aria-invalid', 'true' );
	}

	return () => {
		control.removeAttribute( 'aria-invalid' );
		control.removeAttribute( 'aria-describedby' );
		if ( before ) {
			control.setAttribute( 'aria-describedby', before );
		}
	};
}
