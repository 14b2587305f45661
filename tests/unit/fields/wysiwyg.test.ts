import fc from 'fast-check';
import { afterEach, describe, expect, test } from 'vitest';
import { applyLink } from '../../../src/fields/field-types/wysiwyg/links';
import { optionsOf } from '../../../src/fields/field-types/wysiwyg/options';
import { toolsFor } from '../../../src/fields/field-types/wysiwyg/tools';
import { VisualView } from '../../../src/fields/field-types/wysiwyg/visual-view';

const views = [];
afterEach( () => views.splice( 0 ).forEach( ( view ) => view.destroy() ) );

function open( html, formats = {} ) {
	const field = { id: 'body', type: 'wysiwyg', toolbar: { formats } };
	const edits = [];
	const host = document.createElement( 'div' );
	const view = new VisualView( field, host, html, ( edit ) =>
		edits.push( edit )
	);
	views.push( view );

	return {
		view,
		host,
		editor: view.tiptap,
		edits,
		options: optionsOf( field ),
	};
}

/** Types into the first paragraph. */
function type( { view, state } ) {
	view.dispatch( state.tr.insertText( '!', 1 ) );
}

describe( 'after an edit elsewhere', () => {
	test.each( [
		'<h5 style="text-align: right;">A <u>b</u> <s>c</s> <code>d</code><br>e&nbsp;&lt;f&gt;</h5>',
		'<ol start="3"><li><p>A</p><ul><li><p></p></li></ul></li></ol><hr><p></p>',
		'<blockquote><p>A</p></blockquote><pre><code>a\n  b</code></pre>',
		'<p><a target="_self" rel="me" href="/a">A</a> <a href="/b">B</a></p>',
	] )( '%s is the same, and is edited visually', ( html ) => {
		const { editor, edits, host } = open( `<p>a</p>${ html }` );
		expect( edits ).toEqual( [] );
		type( editor );

		expect( edits ).toEqual( [ `<p>!a</p>${ html }` ] );
		expect( host.querySelector( '[data-blockstudio-source]' ) ).toBeNull();
	} );

	test.each( [
		'<table><tbody><tr><td>A</td></tr></tbody></table>',
		'<p class="lead">A</p>',
		'<p style="color:red">A</p>',
		'<p>A <span lang="de">b</span> H<sub>2</sub>O <img src="x" onerror="alert(1)"></p>',
		'<p><a id="top"></a>A</p>',
		'<p><a href="javascript:go()">A</a></p>',
		'<ul><li><p>A<!-- note --></p></li></ul>',
		'<!--more-->\n<script>if ( 1 < 2 ) go()</script>',
		'<pre data-blockstudio-source="">&lt;script&gt;&lt;/script&gt;</pre>',
	] )( '%s is the same, and shows as its source', ( html ) => {
		const { editor, edits, host } = open( `<p>a</p>\n${ html }\n<p>z</p>` );
		type( editor );

		expect( edits ).toEqual( [ `<p>!a</p>${ html }<p>z</p>` ] );
		expect(
			host.querySelector( '[data-blockstudio-source]' ).textContent
		).toBe( html );
	} );

	test.each( [
		'<p>a</p></div><div>',
		'<p>a</p><td>b</td>',
		'<p>a</p><?php b() ?>',
	] )( '%s, which a browser would repair, is the same', ( html ) => {
		const { editor, edits } = open( html );
		type( editor );

		expect( edits ).toEqual( [ `!${ html }` ] );
	} );

	test( 'plain lists and older tags take the saved shape', () => {
		const { editor, edits } = open( 'a <b>b</b>\n<ul>\n<li>c</li>\n</ul>' );
		type( editor );

		expect( edits ).toEqual( [
			'<p>!a <strong>b</strong></p><ul><li><p>c</p></li></ul>',
		] );
	} );

	test( 'no word, tag or attribute of any markup is lost', () => {
		const tags =
			'p h2 ul li blockquote pre strong code a span div table td svg'.split(
				' '
			);
		const piece = fc.oneof(
			fc.constantFrom(
				'word',
				' ',
				'<br>',
				'<hr>',
				'<img alt="word">',
				'<!--word-->'
			),
			fc
				.constantFrom( ...tags )
				.chain( ( tag ) =>
					fc.constantFrom(
						`<${ tag }>`,
						`</${ tag }>`,
						`<${ tag } title="word">`
					)
				)
		);
		const { view, editor, edits } = open( '' );
		const count = ( html, text ) => html.split( text ).length;

		fc.assert(
			fc.property( fc.array( piece, { maxLength: 8 } ), ( pieces ) => {
				const html = `<p>a</p>${ pieces.join( '' ) }`;
				view.reset( html );
				type( editor );
				const edited = edits.pop();

				expect( count( edited, 'word' ) ).toBeGreaterThanOrEqual(
					count( html, 'word' )
				);
				for ( const tag of [ ...tags, 'br', 'hr', 'img' ] ) {
					expect(
						edited.includes( `<${ tag }` ) ||
							! html.includes( `<${ tag }` )
					).toBe( true );
				}
			} ),
			{ seed: 14, numRuns: 150 }
		);
	} );
} );

test( 'a value from elsewhere is no edit, and cannot be undone here', () => {
	const { view, editor, edits } = open( '<p>a</p>' );
	type( editor );
	view.reset( '<p>b</p>' );

	expect( editor.commands.undo() ).toBe( false );
	editor.chain().selectAll().deleteSelection().run();
	expect( edits ).toEqual( [ '<p>!a</p>', '' ] );
} );

test.each( [
	[ { bold: true }, '<p><strong>a</strong></p>' ],
	[ { italic: true }, '<p><em>a</em></p>' ],
	[ { underline: true }, '<p><u>a</u></p>' ],
	[ { strikethrough: true }, '<p><s>a</s></p>' ],
	[ { code: true }, '<p><code>a</code></p>' ],
	[ { unorderedList: true }, '<ul><li><p>a</p></li></ul>' ],
	[ { orderedList: true }, '<ol><li><p>a</p></li></ol>' ],
	[
		{ textAlign: { alignments: [ 'center' ] } },
		'<p style="text-align: center;">a</p>',
	],
	[
		{ textAlign: { alignments: [ 'center' ], types: [ 'heading' ] } },
		undefined,
	],
] )( 'the button for %j gives %s', ( formats, html ) => {
	const { editor, edits, options } = open( '<p>a</p>', formats );
	const [ tool, ...others ] = toolsFor( editor, options );
	tool.apply( editor.chain().setTextSelection( { from: 1, to: 2 } ) ).run();

	expect( [ edits.pop(), others ] ).toEqual( [ html, [] ] );
} );

test.each( [
	[ true, 'example.org', true, '<a href="https://example.org">' ],
	[ true, 'a@example.org', false, '<a href="mailto:a@example.org">' ],
	[ { opensInNewTab: true }, '/a', false, '<a href="/a">' ],
	[ { opensInNewTab: true }, '#a', true, '<a target="_blank" href="#a">' ],
	[
		{ attributes: { rel: 'me', 'data-x': 1 } },
		'/a',
		false,
		'<a data-x="1" rel="me" href="/a">',
	],
] )(
	'a link under %j to %s has only what was asked for',
	( link, address, newTab, tag ) => {
		const { view, host, editor, edits, options } = open( '<p>a</p>', {
			link,
		} );
		const attributesOf = ( html ) => html.match( /[\w-]+="[^"]*"/g ).sort();
		editor.commands.selectAll();
		applyLink( editor, options.link, address, newTab );

		expect( attributesOf( edits[ 0 ] ) ).toEqual( attributesOf( tag ) );
		view.reset( edits[ 0 ] );
		expect( host.querySelector( 'a' ) ).toHaveTextContent( 'a' );
	}
);

test( 'a script is no link', () => {
	const { editor, edits, options } = open( '<p>a</p>', { link: true } );

	expect( applyLink( editor, options.link, 'javascript:go()', false ) ).toBe(
		false
	);
	expect( edits ).toEqual( [] );
} );
