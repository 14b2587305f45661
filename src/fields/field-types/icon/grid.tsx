import type { KeyboardEvent, MouseEvent, UIEvent } from 'react';
import { memo, useId, useState } from '@wordpress/element';
import { __, isRTL } from '@wordpress/i18n';
import { Preview } from './preview';
import type { FoundIcon } from './use-search';

interface Props {
	icons: FoundIcon[];
	selected?: string;
	onChoose: ( icon: FoundIcon ) => void;
	onNearEnd?: () => void;
}

/** One tab stop, in which the arrow keys move. A move renders two cells, however many there are. */
export function Grid( { icons, selected, onChoose, onNearEnd }: Props ) {
	const id = useId();
	const [ active, setActive ] = useState( 0 );

	const onKeyDown = ( event: KeyboardEvent< HTMLElement > ) => {
		const grid = event.currentTarget;
		const step = stepOf( event.key, grid );
		if ( step !== undefined ) {
			event.preventDefault();
			const index = Math.max(
				0,
				Math.min( active + step, icons.length - 1 )
			);
			setActive( index );
			grid.children[ index ].scrollIntoView( { block: 'nearest' } );
		} else if ( event.key === 'Enter' || event.key === ' ' ) {
			event.preventDefault();
			onChoose( icons[ active ] );
		}
	};
	const onClick = ( { currentTarget, target }: MouseEvent ) => {
		const index = [ ...currentTarget.children ].findIndex( ( cell ) =>
			cell.contains( target as Node )
		);
		if ( index >= 0 ) {
			onChoose( icons[ index ] );
		}
	};
	const onScroll = ( { currentTarget: grid }: UIEvent ) => {
		if ( grid.scrollTop + 2 * grid.clientHeight >= grid.scrollHeight ) {
			onNearEnd?.();
		}
	};

	return (
		<div
			role="listbox"
			tabIndex={ 0 }
			aria-label={ __( 'Icons', 'blockstudio' ) }
			aria-activedescendant={ `${ id }-${ active }` }
			className="blockstudio-icon__grid"
			onKeyDown={ onKeyDown }
			onClick={ onClick }
			onScroll={ onScroll }
		>
			{ icons.map( ( icon, index ) => (
				<Cell
					key={ icon.name }
					id={ `${ id }-${ index }` }
					icon={ icon }
					isActive={ index === active }
					isSelected={ icon.name === selected }
				/>
			) ) }
		</div>
	);
}

const Cell = memo(
	( {
		id,
		icon,
		isActive,
		isSelected,
	}: {
		id: string;
		icon: FoundIcon;
		isActive: boolean;
		isSelected: boolean;
	} ) => (
		<div
			id={ id }
			role="option"
			title={ icon.name }
			aria-label={ icon.name }
			aria-selected={ isSelected }
			className={ isActive ? 'is-active' : undefined }
		>
			<Preview svg={ icon.svg } />
		</div>
	)
);

function stepOf( key: string, grid: HTMLElement ): number | undefined {
	const row = window
		.getComputedStyle( grid )
		.gridTemplateColumns.split( ' ' ).length;
	const forward = isRTL() ? -1 : 1;
	const steps: Record< string, number > = {
		ArrowRight: forward,
		ArrowLeft: -forward,
		ArrowDown: row,
		ArrowUp: -row,
		PageDown: 5 * row,
		PageUp: -5 * row,
		Home: -Infinity,
		End: Infinity,
	};

	return steps[ key ];
}
