import { Button, Notice, Spinner } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import type { Options } from './use-options';
import './options.scss';

/** Says that options failed to load, and offers to try again. */
export function LoadError( { error, retry }: Options ) {
	if ( error === undefined ) {
		return null;
	}

	const message = __( 'The options could not be loaded.', 'blockstudio' );

	return (
		<Notice
			className="blockstudio-options__error"
			status="error"
			isDismissible={ false }
			spokenMessage={ message }
		>
			{ message } { error }{ ' ' }
			<Button variant="link" onClick={ retry }>
				{ __( 'Try again', 'blockstudio' ) }
			</Button>
		</Notice>
	);
}

/** For a control that shows all its options at once, and would otherwise be blank. */
export function OptionsStatus( state: Options ) {
	if ( state.isLoading ) {
		return (
			<p className="blockstudio-options__status">
				<Spinner />
				{ __( 'Loading…', 'blockstudio' ) }
			</p>
		);
	}

	return state.error === undefined && state.options.length === 0 ? (
		<p className="blockstudio-options__status">
			{ __( 'There is nothing to choose from.', 'blockstudio' ) }
		</p>
	) : (
		<LoadError { ...state } />
	);
}
