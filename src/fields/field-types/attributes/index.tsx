import { Button } from '@wordpress/components';
import { useRef } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { Fieldset } from '../../controls/fieldset';
import { isObject } from '../../model/json';
import type { ControlProps, FieldType } from '../../registry';
import { PairRow } from './pair-row';
import './attributes.scss';

export const attributes: FieldType = {
	component: Pairs,
	dataType: 'array',
	isContinuous: true,
};

function Pairs( { field, value, onChange }: ControlProps ) {
	// Older versions left `null` in place of a removed row.
	const pairs = ( Array.isArray( value ) ? value : [] ).filter( isObject );
	const addRef = useRef< HTMLButtonElement >( null );

	return (
		<Fieldset field={ field }>
			{ pairs.length > 0 && (
				<ul className="blockstudio-fields__items">
					{ pairs.map( ( pair, index ) => (
						<PairRow
							key={ index }
							field={ field }
							pair={ pair }
							number={ index + 1 }
							onChange={ ( changed ) =>
								onChange(
									pairs.map( ( other, at ) =>
										at === index ? changed : other
									)
								)
							}
							onRemove={ () => {
								onChange(
									pairs.filter( ( _, at ) => at !== index )
								);
								addRef.current?.focus();
							} }
						/>
					) ) }
				</ul>
			) }
			<Button
				ref={ addRef }
				__next40pxDefaultSize
				className="blockstudio-fields__button"
				variant="secondary"
				onClick={ () =>
					onChange( [ ...pairs, { attribute: '', value: '' } ] )
				}
			>
				{ __( 'Add attribute', 'blockstudio' ) }
			</Button>
		</Fieldset>
	);
}
