import type { ComponentType } from 'react';
import { BaseControl, Button, Disabled } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { help } from '@wordpress/icons';
import { labelOf } from '../controls/control-props';
import { DisableButton } from '../controls/disable-button';
import { FieldNotice } from '../controls/field-notice';
import { fieldTypeOf, type ControlProps } from '../registry';
import { useAccess } from '../store/use-access';
import { useFieldValue, useStablePath } from '../store/use-field-value';
import type { Field, FieldPath, ValueField } from '../types';
import { FieldError } from '../validation/field-error';
import { useDisabled, useEditedBlock } from './context';
import { FieldBoundary } from './field-boundary';
import { FieldWrapper } from './field-wrapper';

interface Props {
	field: ValueField;
	rowPath: FieldPath;
}

interface FrameProps extends Props {
	state?: Switch;
	/** A synced pattern or a source decides the value. */
	isLocked?: boolean;
	source?: string;
}

interface Switch {
	isDisabled: boolean;
	onToggle: () => void;
}

/** A field that holds a value: its control, with the help and the switch beside the label. */
export function FieldControl( props: Props ) {
	return props.rowPath.length > 0 ? (
		<Frame { ...props } />
	) : (
		<SwitchableFrame { ...props } />
	);
}

/** Gives a control its value, and renders it again when that changes. */
export function BoundControl( {
	field,
	rowPath,
	control: Control,
}: Props & { control: ComponentType< ControlProps > } ) {
	const { clientId, fields } = useEditedBlock();
	const path = useStablePath( [ ...rowPath, field.id ] );
	const [ value, onChange ] = useFieldValue( clientId, fields, path );

	return <Control { ...{ field, value, onChange, path, clientId } } />;
}

export function MissingControl( { field }: { field: Field } ) {
	return (
		<FieldNotice field={ field }>
			{ sprintf(
				/* translators: %s: a field type. */
				__(
					'Fields of the type “%s” cannot be edited here. The value is kept.',
					'blockstudio'
				),
				field.type
			) }
		</FieldNotice>
	);
}

function SourceNote( { source }: { source: string } ) {
	return (
		<p className="blockstudio-fields__note">
			{ sprintf(
				/* translators: %s: a source of block bindings, such as "Post Meta". */
				__( 'Connected to %s.', 'blockstudio' ),
				source
			) }
		</p>
	);
}

function SwitchableFrame( props: Props ) {
	const [ isDisabled, toggle ] = useDisabled( props.field.id );
	const access = useAccess( useEditedBlock().clientId, props.field.id );
	// Old content can disable a field that has no switch. Once used, the button stays, and with it the focus.
	const [ wasUsed, setWasUsed ] = useState( false );
	const hasSwitch =
		isDisabled ||
		wasUsed ||
		( !! props.field.switch && ! props.field.hidden );
	const onToggle = () => {
		setWasUsed( true );
		toggle();
	};

	return (
		<Frame
			{ ...props }
			{ ...access }
			state={
				hasSwitch && ! access.isLocked
					? { isDisabled, onToggle }
					: undefined
			}
		/>
	);
}

function Frame( { field, rowPath, state, isLocked, source }: FrameProps ) {
	const type = fieldTypeOf( field );
	const control = type ? type.component : MissingControl;
	const hasControl = control && ! field.hidden;
	const isVeiled = !! ( state?.isDisabled || isLocked );
	const error = field.validation && ! field.hidden && ! isVeiled && (
		<FieldError { ...{ field, rowPath } } isApart={ ! hasControl } />
	);
	if ( ! hasControl && ! state ) {
		return error || null;
	}

	return (
		<FieldWrapper field={ field } isDisabled={ isVeiled }>
			<Disabled
				isDisabled={ isVeiled }
				className="blockstudio-fields__control"
			>
				{ hasControl ? (
					<FieldBoundary field={ field }>
						<BoundControl { ...{ field, rowPath, control } } />
					</FieldBoundary>
				) : (
					<BaseControl.VisualLabel>
						{ labelOf( field ) }
					</BaseControl.VisualLabel>
				) }
			</Disabled>
			{ error }
			{ source && <SourceNote source={ source } /> }
			{ ( field.help || state ) && (
				<div className="blockstudio-fields__actions">
					{ field.help && (
						<Button
							size="small"
							icon={ help }
							label={ field.help }
						/>
					) }
					{ state && (
						<DisableButton name={ labelOf( field ) } { ...state } />
					) }
				</div>
			) }
		</FieldWrapper>
	);
}
