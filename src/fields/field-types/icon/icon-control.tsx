import type { KeyboardEvent } from 'react';
import { Button } from '@wordpress/components';
import { useRef, useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { closeSmall } from '@wordpress/icons';
import { FULL_HEIGHT } from '../../controls/control-props';
import { Fieldset } from '../../controls/fieldset';
import type { ControlProps } from '../../registry';
import { savedIcon, type IconSet } from './icons';
import { Picker } from './picker';
import { Preview } from './preview';
import { useMarkup } from './use-markup';
import './icon.scss';

export default function IconControl( {
	field,
	value,
	onChange,
}: ControlProps ) {
	const toggleRef = useRef< HTMLButtonElement >( null );
	const [ isOpen, setIsOpen ] = useState( false );
	const current = savedIcon( value );
	const svg = useMarkup( current );

	const close = () => {
		setIsOpen( false );
		toggleRef.current?.focus();
	};
	const choose = ( icon: unknown ) => {
		onChange( icon );
		close();
	};
	const closeOnEscape = ( event: KeyboardEvent ) => {
		if ( event.key === 'Escape' && ! event.nativeEvent.isComposing ) {
			event.preventDefault();
			close();
		}
	};

	return (
		<Fieldset field={ field }>
			<div className="blockstudio-icon">
				<Button
					{ ...FULL_HEIGHT }
					ref={ toggleRef }
					className="blockstudio-icon__toggle"
					aria-expanded={ isOpen }
					aria-label={
						current &&
						sprintf(
							/* translators: %s: the name of the current icon. */
							__( 'Replace the icon %s', 'blockstudio' ),
							current.icon
						)
					}
					disabled={ !! field.disabled }
					accessibleWhenDisabled
					onClick={ () => setIsOpen( ! isOpen ) }
				>
					{ current && <Preview svg={ svg } /> }
					<span className="blockstudio-fields__item-title">
						{ current?.icon ?? __( 'Select icon', 'blockstudio' ) }
					</span>
				</Button>
				{ current && ! field.disabled && (
					<Button
						size="small"
						icon={ closeSmall }
						label={ __( 'Remove icon', 'blockstudio' ) }
						onClick={ () => choose( '' ) }
					/>
				) }
			</div>
			{ svg === '' && (
				<p className="blockstudio-fields__note">
					{ __(
						'This icon is not among those of the plugin, so it will not show.',
						'blockstudio'
					) }
				</p>
			) }
			{ isOpen && (
				<div
					role="presentation"
					className="blockstudio-fields__stack"
					onKeyDown={ closeOnEscape }
				>
					<Picker
						sets={ field.sets as IconSet[] }
						current={ current }
						onChoose={ choose }
					/>
				</div>
			) }
		</Fieldset>
	);
}
