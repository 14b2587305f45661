import { Button } from '@wordpress/components';
import { useRef } from '@wordpress/element';
import { decodeEntities } from '@wordpress/html-entities';
import { __ } from '@wordpress/i18n';
import { Fieldset } from '../../controls/fieldset';
import { RemoveButton } from '../../controls/remove-button';
import { asObject, asText, textOr } from '../../model/json';
import type { ControlProps, FieldType } from '../../registry';
import type { Field } from '../../types';
import { LinkPicker } from './link-picker';
import { linkToSave, readLink } from './saved-link';
import './link.scss';

export const link: FieldType = { component: Link, dataType: 'object' };

function Link( { field, value, onChange }: ControlProps ) {
	const current = readLink( value );
	const buttonRef = useRef< HTMLButtonElement >( null );
	const title = decodeEntities( asText( current?.title ) );
	const url = asText( current?.url );

	const remove = () => {
		onChange( {} );
		buttonRef.current?.focus();
	};

	return (
		<Fieldset field={ field }>
			{ current && (
				<div className="blockstudio-fields__item blockstudio-fields__item-bar blockstudio-link">
					<span className="blockstudio-fields__item-title">
						{ title }
						<small title={ url }>{ url }</small>
					</span>
					<RemoveButton name={ title || url } onClick={ remove } />
				</div>
			) }
			<LinkPicker
				link={ current }
				options={ controlOptions( field ) }
				onChange={ ( chosen ) => onChange( linkToSave( chosen ) ) }
				onRemove={ remove }
				renderButton={ ( props ) => (
					<Button
						{ ...props }
						ref={ buttonRef }
						__next40pxDefaultSize
						className="blockstudio-fields__button blockstudio-link__button"
						variant="secondary"
					>
						{ textOr(
							field.textButton,
							__( 'Select Link', 'blockstudio' )
						) }
					</Button>
				) }
			/>
		</Fieldset>
	);
}

function controlOptions( field: Field ) {
	return {
		hasTextControl: true,
		// Without this prop, LinkControl offers the toggle for a new tab.
		settings: field.opensInNewTab ? undefined : [],
		hasRichPreviews: !! field.hasRichPreviews,
		noDirectEntry: !! field.noDirectEntry,
		noURLSuggestion: !! field.noURLSuggestion,
		showSuggestions: field.showSuggestions !== false,
		withCreateSuggestion: !! field.withCreateSuggestion,
		suggestionsQuery: asObject( field.suggestionsQuery ),
	};
}
