import type { ComponentProps } from 'react';
import { DatePicker } from '@wordpress/components';
import { ClearLink } from '../controls/clear-link';
import { Fieldset } from '../controls/fieldset';
import { wallClockTime } from '../model/dates';
import { asNumber } from '../model/json';
import type { ControlProps, FieldType } from '../registry';

type Weekday = ComponentProps< typeof DatePicker >[ 'startOfWeek' ];

export const date: FieldType = { component: Day };

function Day( { field, value, onChange }: ControlProps ) {
	const chosen = wallClockTime( value );
	const weekday = Math.abs(
		Math.trunc( asNumber( field.startOfWeek ) ?? 0 )
	);

	return (
		<Fieldset field={ field }>
			<DatePicker
				currentDate={ chosen ?? null }
				startOfWeek={ ( weekday % 7 ) as Weekday }
				// Without a date so far, the picker adds the present time of day.
				onChange={ ( day ) =>
					onChange( `${ day.slice( 0, 10 ) }T00:00:00` )
				}
			/>
			<ClearLink
				field={ field }
				isEmpty={ ! value }
				onClick={ () => onChange( '' ) }
			/>
		</Fieldset>
	);
}
