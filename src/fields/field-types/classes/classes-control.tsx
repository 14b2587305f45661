import { speak } from '@wordpress/a11y';
import { Button } from '@wordpress/components';
import { useRef } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { closeSmall } from '@wordpress/icons';
import { Fieldset } from '../../controls/fieldset';
import type { ControlProps } from '../../registry';
import { ClassInput } from './class-input';
import { classNames } from './class-names';
import './classes.scss';

/** Not WordPress's FormTokenField, which splits a name at each comma. */
export default function ClassesControl( {
	field,
	value,
	onChange,
}: ControlProps ) {
	const inputRef = useRef< HTMLInputElement >( null );
	const names = classNames( value );

	const add = ( text: string ) => {
		const added = classNames( text ).filter(
			( name ) => ! names.includes( name )
		);
		if ( added.length > 0 ) {
			onChange( [ ...names, ...added ].join( ' ' ) );
			speak(
				sprintf(
					/* translators: %s: CSS class names. */
					__( '%s added.', 'blockstudio' ),
					added.join( ' ' )
				)
			);
		}
	};
	const remove = ( name: string ) => {
		onChange( names.filter( ( other ) => other !== name ).join( ' ' ) );
		speak(
			sprintf(
				/* translators: %s: a CSS class name. */
				__( '%s removed.', 'blockstudio' ),
				name
			)
		);
		inputRef.current?.focus();
	};

	return (
		<Fieldset field={ field }>
			<div className="blockstudio-classes">
				{ names.map( ( name ) => (
					<span key={ name } className="blockstudio-classes__chip">
						<bdi>{ name }</bdi>
						<Button
							size="small"
							icon={ closeSmall }
							label={ sprintf(
								/* translators: %s: a CSS class name. */
								__( 'Remove %s', 'blockstudio' ),
								name
							) }
							disabled={ !! field.disabled }
							accessibleWhenDisabled
							onClick={ () => remove( name ) }
						/>
					</span>
				) ) }
				<ClassInput
					{ ...{ field, inputRef, names } }
					onAdd={ add }
					onRemove={ remove }
				/>
			</div>
		</Fieldset>
	);
}
