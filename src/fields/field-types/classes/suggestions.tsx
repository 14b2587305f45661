import { useEffect, useRef } from '@wordpress/element';

interface Props {
	id: string;
	label: string;
	names: string[];
	active: number;
	onChoose: ( name: string ) => void;
}

/** The list of a combobox. The focus and the keys stay with the input. */
export function Suggestions( { id, label, names, active, onChoose }: Props ) {
	const listRef = useRef< HTMLUListElement >( null );

	useEffect( () => {
		listRef.current?.children[ active ]?.scrollIntoView( {
			block: 'nearest',
		} );
	}, [ active ] );

	return (
		<ul
			ref={ listRef }
			id={ id }
			role="listbox"
			aria-label={ label }
			tabIndex={ -1 }
			className="blockstudio-classes__suggestions"
			onMouseDown={ ( event ) => event.preventDefault() }
		>
			{ names.map( ( name, index ) => (
				// eslint-disable-next-line jsx-a11y/click-events-have-key-events -- The input has them.
				<li
					key={ name }
					id={ `${ id }-${ index }` }
					role="option"
					aria-selected={ index === active }
					onClick={ () => onChoose( name ) }
				>
					<bdi>{ name }</bdi>
				</li>
			) ) }
		</ul>
	);
}
