import type { KeyboardEvent, RefObject } from 'react';
import { useId, useState } from '@wordpress/element';
import { labelOf } from '../../controls/control-props';
import { styleNames } from '../../controls/style-names';
import { asText } from '../../model/json';
import type { Field } from '../../types';
import { suggest } from './class-names';
import { Suggestions } from './suggestions';

interface Props {
	field: Field;
	inputRef: RefObject< HTMLInputElement >;
	names: string[];
	onAdd: ( text: string ) => void;
	onRemove: ( name: string ) => void;
}

/** Adds what was typed on Enter, on a space and on leaving. A suggestion counts only when it is chosen. */
export function ClassInput( {
	field,
	inputRef,
	names,
	onAdd,
	onRemove,
}: Props ) {
	const listId = useId();
	const [ known, setKnown ] = useState< string[] >( [] );
	const [ typed, setTyped ] = useState( '' );
	const [ isOpen, setIsOpen ] = useState( false );
	const [ active, setActive ] = useState( -1 );
	const shown = isOpen ? suggest( known, typed, names ) : [];

	const show = ( text: string ) => {
		setTyped( text );
		setIsOpen( text !== '' );
		setActive( -1 );
	};
	const add = ( text: string ) => {
		onAdd( text );
		show( '' );
	};
	const move = ( index: number ) => {
		setIsOpen( true );
		setActive( isOpen && shown.length > 0 ? index % shown.length : 0 );
	};

	const onKeyDown = ( event: KeyboardEvent ) => {
		const actions: Record< string, false | ( () => void ) > = {
			Enter: () => add( shown[ active ] ?? typed ),
			ArrowDown: () => move( active + 1 ),
			ArrowUp: () => move( Math.max( active, 0 ) + shown.length - 1 ),
			Escape: shown.length > 0 && ( () => setIsOpen( false ) ),
			Backspace:
				! typed &&
				names.length > 0 &&
				( () => onRemove( names[ names.length - 1 ] ) ),
		};
		const action = ! event.nativeEvent.isComposing && actions[ event.key ];
		if ( action ) {
			event.preventDefault();
			action();
		}
	};

	return (
		<>
			<input
				ref={ inputRef }
				type="text"
				role="combobox"
				aria-label={ labelOf( field ) }
				aria-autocomplete="list"
				aria-expanded={ shown.length > 0 }
				aria-controls={ shown.length > 0 ? listId : undefined }
				aria-activedescendant={
					shown[ active ] && `${ listId }-${ active }`
				}
				autoComplete="off"
				autoCapitalize="off"
				spellCheck={ false }
				disabled={ !! field.disabled }
				placeholder={
					names.length > 0 ? '' : asText( field.placeholder )
				}
				value={ typed }
				onChange={ ( { target: { value } } ) =>
					/\s/.test( value ) ? add( value ) : show( value )
				}
				onFocus={ () => styleNames( 'classes' ).then( setKnown ) }
				onBlur={ () => add( typed ) }
				onKeyDown={ onKeyDown }
			/>
			{ shown.length > 0 && (
				<Suggestions
					id={ listId }
					label={ labelOf( field ) }
					names={ shown }
					active={ active }
					onChoose={ add }
				/>
			) }
		</>
	);
}
