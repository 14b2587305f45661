import { afterEach } from 'vitest';

// Tests of the command-line tools run without a DOM.
if ( typeof window !== 'undefined' ) {
	await import( '@testing-library/jest-dom/vitest' );
	const { cleanup } = await import( '@testing-library/react' );
	afterEach( cleanup );

	// The WordPress components use these, and jsdom has neither.
	window.matchMedia ??= ( media ) =>
		Object.assign( new EventTarget(), {
			media,
			matches: false,
			onchange: null,
			addListener() {},
			removeListener() {},
		} );
	window.ResizeObserver ??= class {
		observe() {}
		unobserve() {}
		disconnect() {}
	};
}
