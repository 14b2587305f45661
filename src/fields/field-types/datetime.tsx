import { Button, TimePicker } from '@wordpress/components';
import { date as formatDate } from '@wordpress/date';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { ClearLink } from '../controls/clear-link';
import { Fieldset } from '../controls/fieldset';
import { wallClockTime } from '../model/dates';
import type { ControlProps, FieldType } from '../registry';

const DATE_ORDERS = [ 'dmy', 'mdy', 'ymd' ] as const;

export const datetime: FieldType = { component: DayAndTime };

function DayAndTime( { field, value, onChange }: ControlProps ) {
	const chosen = wallClockTime( value );
	// The picker cannot be empty, so it offers the present time and says that none is chosen.
	const [ offered ] = useState( () =>
		formatDate( 'Y-m-d\\TH:i:00', new Date() )
	);

	return (
		<Fieldset field={ field }>
			<TimePicker
				currentTime={ chosen ?? offered }
				is12Hour={ !! field.is12Hour }
				dateOrder={ DATE_ORDERS.find(
					( order ) => order === field.dateOrder
				) }
				// It also reports a time when the focus merely passes through.
				onChange={ ( time ) =>
					time.slice( 0, 16 ) !==
						( chosen ?? offered ).slice( 0, 16 ) && onChange( time )
				}
			/>
			<div className="blockstudio-fields__links">
				<ClearLink
					field={ field }
					isEmpty={ ! value }
					onClick={ () => onChange( '' ) }
				/>
				{ ! chosen && (
					<Button
						variant="link"
						onClick={ () => onChange( offered ) }
					>
						{ __( 'Not set. Use this time', 'blockstudio' ) }
					</Button>
				) }
			</div>
		</Fieldset>
	);
}
