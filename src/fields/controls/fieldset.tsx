import type { ReactNode } from 'react';
import { BaseControl } from '@wordpress/components';
import { useId } from '@wordpress/element';
import type { Field } from '../types';
import { labelProps } from './control-props';

/** The label and description around a control that is made of several. */
export function Fieldset( {
	field,
	children,
}: {
	field: Field;
	children: ReactNode;
} ) {
	const { label, hideLabelFromVision, help } = labelProps( field );
	const helpId = useId();

	return (
		<div
			role="group"
			aria-label={ label }
			aria-describedby={ help ? helpId : undefined }
		>
			{ ! hideLabelFromVision && (
				<BaseControl.VisualLabel className="blockstudio-fields__label">
					{ label }
				</BaseControl.VisualLabel>
			) }
			<div className="blockstudio-fields__stack">{ children }</div>
			{ help && (
				<p id={ helpId } className="blockstudio-fields__note">
					{ help }
				</p>
			) }
		</div>
	);
}
