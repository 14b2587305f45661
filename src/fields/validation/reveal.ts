/**
 * Brings one field into view. Each tab, group and row around it watches the request, and opens itself.
 */
import { useState, useSyncExternalStore } from '@wordpress/element';
import { formatPath } from '../model/path';
import type { Field, FieldPath, ValueField } from '../types';
import { fieldsIn } from './findings';

export interface RevealRequest {
	/** Differs from request to request. */
	key: number;
	clientId: string;
	field: ValueField;
	path: FieldPath;
	/** Set once the field turned out to be neither in the sidebar nor on the canvas. */
	needsDialog?: boolean;
}

const TICK_MS = 100;
const TICKS_BEFORE_DIALOG = 10;
const MOST_TICKS = 100;
const CONTROLS = [
	'input:not([type="hidden"], :disabled), textarea, select, [contenteditable="true"]',
	'.blockstudio-fields__button',
	'button',
];

const listeners = new Set< () => void >();
let current: RevealRequest | undefined;
let timer: ReturnType< typeof setInterval > | undefined;
let lastKey = 0;

/** Ends when the field's control has kept the focus: panels and lazy controls take a while to settle. */
export function revealField( wanted: Omit< RevealRequest, 'key' > ): void {
	const request = { ...wanted, key: ++lastKey };
	let ticks = 0;

	clearInterval( timer );
	publish( request );
	timer = setInterval( () => {
		const mark = findMark( request );
		const control = mark && controlAt( mark );
		const hasFocus = control?.matches( ':focus-within' );

		if ( ++ticks >= MOST_TICKS || hasFocus ) {
			clearInterval( timer );
			publish( undefined );
		} else if ( control ) {
			control.focus();
			control.scrollIntoView( { block: 'center' } );
		} else if ( ! mark && ticks === TICKS_BEFORE_DIALOG ) {
			publish( { ...request, needsDialog: true } );
		}
	}, TICK_MS );
}

/** The latest request that passed the test. It stays after the field was reached, so that nothing closes again. */
export function useRevealRequest(
	isWanted: ( request: RevealRequest ) => boolean
): RevealRequest | undefined {
	const live = useSyncExternalStore( subscribe, () =>
		current && isWanted( current ) ? current : undefined
	);
	const [ latest, setLatest ] = useState( live );
	if ( live && live.key !== latest?.key ) {
		setLatest( live );
	}

	return live ?? latest;
}

/** For a group, tabs or a repeater: the latest request for a field inside it. */
export function useRevealInside(
	clientId: string,
	container: Field,
	path: FieldPath
): RevealRequest | undefined {
	return useRevealRequest(
		( request ) =>
			request.clientId === clientId &&
			path.every( ( step, index ) => request.path[ index ] === step ) &&
			contains( container, request.field )
	);
}

export function contains( container: Field, field: Field ): boolean {
	return fieldsIn( container ).some(
		( child ) => child === field || contains( child, field )
	);
}

/** What `data-blockstudio-invalid` holds on a field's error, or on its RichText. */
export function markOf( clientId: string, path: FieldPath ): string {
	return `${ clientId } ${ formatPath( path ) }`;
}

/** The first control of the field that an error belongs to. Those of its rows are not its own. */
export function controlAt( mark: HTMLElement ): HTMLElement | undefined {
	const wrapper = mark.closest( '.blockstudio-fields__field' );
	if ( ! wrapper ) {
		return mark;
	}

	return CONTROLS.flatMap( ( selector ) => [
		...wrapper.querySelectorAll< HTMLElement >( selector ),
	] ).find(
		( control ) =>
			control.closest( '.blockstudio-fields__field' ) === wrapper
	);
}

function findMark( { clientId, path }: RevealRequest ) {
	const selector = `[data-blockstudio-invalid="${ CSS.escape( markOf( clientId, path ) ) }"]`;
	const canvas = document.querySelector< HTMLIFrameElement >(
		'iframe[name="editor-canvas"]'
	)?.contentDocument;

	return [ document, canvas ]
		.flatMap( ( root ) => [
			...( root?.querySelectorAll< HTMLElement >( selector ) ?? [] ),
		] )
		.find( ( mark ) => mark.getClientRects().length > 0 );
}

function publish( request: RevealRequest | undefined ): void {
	current = request;
	listeners.forEach( ( listener ) => listener() );
}

function subscribe( listener: () => void ): () => void {
	listeners.add( listener );

	return () => listeners.delete( listener );
}
