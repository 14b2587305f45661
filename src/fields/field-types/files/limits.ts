import { _n, sprintf } from '@wordpress/i18n';
import { asNumber } from '../../model/json';
import type { Field } from '../../types';

interface Collection {
	length: number;
}

/** The part of WordPress's Backbone media frame that is used here. */
interface MediaFrame {
	el: HTMLElement;
	state: () => { id: string; get: ( key: string ) => Collection | undefined };
}

const CONFIRM_BUTTONS = '.media-button-select, .media-button-insert';

/** Why this many files cannot be chosen, or nothing. */
export function countProblem(
	field: Field,
	count: number
): string | undefined {
	const min = asNumber( field.min ) ?? 0;
	const max = asNumber( field.max ) || Infinity;

	if ( field.multiple && count < min ) {
		return sprintf(
			/* translators: %d: a number of files. */
			_n(
				'Choose at least %d file.',
				'Choose at least %d files.',
				min,
				'blockstudio'
			),
			min
		);
	}
	if ( field.multiple && count > max ) {
		return sprintf(
			/* translators: %d: a number of files. */
			_n(
				'Choose at most %d file.',
				'Choose at most %d files.',
				max,
				'blockstudio'
			),
			max
		);
	}

	return undefined;
}

/** Keeps the media modal that has just opened from closing on too few or too many files, and says why. */
export function holdModalToLimits( field: Field ): void {
	const { wp } = window as { wp?: { media?: { frame?: MediaFrame } } };
	const frame = wp?.media?.frame;
	if ( ! frame || frame.el.dataset.blockstudioLimits ) {
		return;
	}

	const message = document.createElement( 'span' );
	message.className = 'blockstudio-fields-media-limit';
	message.setAttribute( 'role', 'alert' );

	const onClick = ( event: MouseEvent ) => {
		const button = ( event.target as Element ).closest( CONFIRM_BUTTONS );
		// Adding to a gallery only leads back to its overview, where the files are counted.
		const isFinal = button && frame.state().id !== 'gallery-library';
		const problem = isFinal && countProblem( field, chosenCount( frame ) );

		message.remove();
		if ( problem ) {
			event.stopPropagation();
			message.textContent = problem;
			button.before( message );
		}
	};

	frame.el.dataset.blockstudioLimits = 'true';
	frame.el.addEventListener( 'click', onClick, { capture: true } );
}

function chosenCount( frame: MediaFrame ): number {
	const state = frame.state();
	const key = state.id === 'gallery-edit' ? 'library' : 'selection';

	return state.get( key )?.length ?? 0;
}
