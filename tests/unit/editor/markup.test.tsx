import { cleanup, render } from '@testing-library/react';
import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import type { WrapperProps } from '../../../src/editor/markup/host';
import {
	MarkupTree,
	type TemplateComponentProps,
} from '../../../src/editor/markup/markup-tree';
import { parseMarkup } from '../../../src/editor/markup/parse';

const component = ( attribute: string, props = {} ) =>
	`<template data-blockstudio-component="RichText" data-props='${ JSON.stringify(
		{ attribute, ...props }
	) }'></template>`;

/** Renders as the placeholder that it replaces, so the result compares with the browser's own parse. */
function Probe( { node }: TemplateComponentProps ) {
	return (
		<template
			data-blockstudio-component={ node.name }
			data-props={ JSON.stringify( node.props ) }
		/>
	);
}

const tree = ( html: string, wrapper?: WrapperProps ) => (
	<MarkupTree
		node={ parseMarkup( html ).root }
		Component={ Probe }
		wrapper={ wrapper }
	/>
);

function show( html: string, wrapper?: WrapperProps ) {
	const { container, rerender } = render( tree( html, wrapper ) );

	return {
		root: () => container.firstElementChild as HTMLElement,
		update: ( next: string, nextWrapper = wrapper ) =>
			rerender( tree( next, nextWrapper ) ),
	};
}

/** Namespace, name, attributes and children, without the order of attributes. */
function outline( node: Node ): unknown {
	if ( ! ( node instanceof Element ) ) {
		return node.textContent;
	}

	return [
		node.namespaceURI,
		node.localName,
		[ ...node.attributes ]
			.map( ( a ) => `${ a.namespaceURI } ${ a.name }=${ a.value }` )
			.sort(),
		[ ...node.childNodes ].map( outline ),
	];
}

function asBrowserParses( html: string ) {
	const template = document.createElement( 'template' );
	template.innerHTML = `<div>${ html }</div>`;

	return outline( template.content.firstChild! );
}

beforeEach( () => {
	vi.spyOn( console, 'error' ).mockImplementation( ( ...message ) => {
		throw new Error( message.join( ' ' ) );
	} );
} );

afterEach( () => {
	cleanup();
	vi.restoreAllMocks();
} );

describe( 'any markup', () => {
	const escape = ( text: string ) =>
		text.replace( /[&<>"]/g, ( sign ) => `&#${ sign.charCodeAt( 0 ) };` );
	const text = fc
		.oneof(
			fc.string( { minLength: 1 } ),
			fc.constantFrom( '$1 \\1', '{{x}}', 'é😀', '[4,{"a":2}]', '\u00a0' )
		)
		.map( escape );
	const attributes = fc
		.dictionary(
			fc.constantFrom(
				...'class style id for x-data @click :href hidden tabindex data-ids viewBox xlink:href stroke-width value checked key ref children'.split(
					' '
				)
			),
			text,
			{ maxKeys: 3 }
		)
		.map( ( pairs ) =>
			Object.entries( pairs )
				.map( ( [ name, value ] ) => ` ${ name }="${ value }"` )
				.join( '' )
		);
	const shells = [
		'<div%>…</div>',
		'<section%>…</section>',
		'<my-card%>…</my-card>',
		'<ul><li%>…</li></ul>',
		'<table><tbody><tr%><td>…</td></tr></tbody></table>',
		'<svg%><linearGradient/><foreignObject>…</foreignObject></svg>',
		'<img%>…',
		'<input%>…',
		'<textarea%>a &amp; b</textarea>…',
		'<select%><option>a</option><option selected>b</option></select>…',
		'<style>a > b { color: red }</style>…',
	];
	const { markup } = fc.letrec< { markup: string; node: string } >(
		( tie ) => ( {
			markup: fc
				.array( tie( 'node' ), { maxLength: 3 } )
				.map( ( nodes ) => nodes.join( '' ) ),
			node: fc.oneof(
				{ maxDepth: 4 },
				text,
				fc.constantFrom( 'a', 'b' ).map( ( id ) => component( id ) ),
				{
					weight: 3,
					arbitrary: fc
						.tuple(
							fc.constantFrom( ...shells ),
							attributes,
							tie( 'markup' )
						)
						.map( ( [ shell, own, inside ] ) =>
							shell.replace( /[%…]/g, ( slot ) =>
								slot === '%' ? own : inside
							)
						),
				}
			),
		} )
	);

	it( 'reaches the DOM as a browser parses it, at first and after any other markup', () => {
		fc.assert(
			fc.property( markup, markup, ( first, second ) => {
				const { root, update } = show( first );
				expect( outline( root() ) ).toEqual( asBrowserParses( first ) );
				update( second );
				expect( outline( root() ) ).toEqual(
					asBrowserParses( second )
				);
				cleanup();
			} ),
			{ seed: 7, numRuns: 100 }
		);
	} );
} );

describe( 'the root', () => {
	it.each( [
		[ '\n<!-- note --><section useBlockProps>a</section>\n', 'section' ],
		[ '<img useBlockProps src="a.png">', 'img' ],
		[ '<tr useBlockProps><td>a</td></tr>', 'tr' ],
		[ '<section>a</section>', 'div' ],
		[ '<p useBlockProps>a</p><p>b</p>', 'div' ],
		[ 'text <p useBlockProps>a</p>', 'div' ],
		[ '<main><p useBlockProps>a</p></main>', 'div' ],
		[ '', 'div' ],
	] )( 'of %j is a %s', ( html, tag ) => {
		const { root } = parseMarkup( html );

		expect( root ).toHaveProperty( 'source.localName', tag );
		expect( root ).toHaveProperty(
			'source.outerHTML',
			expect.not.stringMatching( /useblockprops/i )
		);
	} );

	it( 'may be a component', () => {
		const marked = component( 'a', { useBlockProps: true } );

		expect( parseMarkup( marked ).root.kind ).toBe( 'component' );
		expect( parseMarkup( component( 'a' ) ).root.kind ).toBe( 'branch' );
	} );

	it( 'joins its class and style with the editor’s, and leaves the editor its id', () => {
		const html =
			'<my-card useBlockProps id="own" class="card" style="padding: 4px"></my-card>';
		const wrapper = { ref: null, id: 'block-1', className: 'wp-block' };
		const { root, update } = show( html, {
			...wrapper,
			style: { paddingTop: '9px' },
		} );

		expect( root().id ).toBe( 'block-1' );
		expect( root().className ).toBe( 'wp-block card' );
		expect( root().style.paddingTop ).toBe( '9px' );

		update( html, wrapper );
		expect( root().style.paddingTop ).toBe( '4px' );
	} );
} );

describe( 'a new render', () => {
	it( 'keeps a component mounted while its siblings come and go', () => {
		const title = `<div>${ component( 'title' ) }</div>`;
		const { root, update } = show( title );
		const before = root().querySelector( 'template' );

		update( `a<div>b</div><div>${ component( 'new' ) }</div>${ title }` );

		expect( root().querySelectorAll( 'template' )[ 1 ] ).toBe( before );
	} );

	it( 'leaves alone what did not change, even after a script rearranged it', () => {
		const html = ( word: string ) =>
			`<ul class="slides"><li>1</li></ul><p>${ word }</p>${ component( 'a' ) }`;
		const { root, update } = show( html( 'old' ) );
		const slides = root().querySelector( 'ul' )!;
		slides.innerHTML = '<li>moved</li>';
		slides.classList.add( 'is-ready' );

		update( html( 'new' ) );

		expect( root().textContent ).toBe( 'movednew' );
		expect( slides.className ).toBe( 'slides is-ready' );
	} );
} );

it( 'drops event handlers and autofocus, but not names that merely begin with "on"', () => {
	const { root } = show(
		'<p><input onfocus="run()" autofocus once="yes"></p>'
	);

	expect( root().querySelector( 'input' )!.getAttributeNames() ).toEqual( [
		'once',
	] );
} );
