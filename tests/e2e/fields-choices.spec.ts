import { saved, selectBlock } from './editor/helpers';
import { expect, test } from './support';
import { seriousViolations } from './support/axe';

test.use( { theme: 'choices' } );

async function savedValues( editor ) {
	return ( await editor.blocks() )[ 0 ].attributes.blockstudio.attributes;
}

async function shownValues( visitor, post ) {
	await visitor.goto( post.url );

	return JSON.parse( await visitor.locator( '.values' ).innerText() );
}

test( 'radios, checkboxes, tokens and the theme’s colours work by keyboard', async ( {
	editor,
	page,
	visitor,
} ) => {
	const post = await editor.openPost( {
		content: saved( 'choices/written' ),
	} );
	const { sidebar } = editor;
	await selectBlock( page, editor, 'choices/written' );
	const start = sidebar.getByRole( 'radio', { name: 'Start' } );

	await expect(
		sidebar.getByRole( 'radio', { name: 'Both' } )
	).toBeDisabled();
	expect( await editor.isDirty() ).toBe( false );
	await start.press( 'Space' );
	await expect( start ).toBeChecked();
	await start.press( 'Space' );
	await expect( start ).not.toBeChecked();
	await start.press( 'Space' );

	await sidebar.getByRole( 'button', { name: 'Wide' } ).press( 'Enter' );
	await sidebar.getByLabel( 'Date' ).press( 'Space' );
	await sidebar.getByLabel( 'Select all' ).press( 'Space' );
	await sidebar.getByLabel( 'Tags' ).pressSequentially( 'news,own' );
	await sidebar.getByRole( 'option', { name: 'Sand' } ).press( 'Enter' );
	await sidebar.getByRole( 'option', { name: 'Shore' } ).press( 'Enter' );
	expect( await seriousViolations( page ) ).toEqual( [] );
	await editor.save();

	const colours = {
		ink: { value: '#e8d5a9', name: 'Sand', slug: 'sand' },
		fade: {
			value: 'linear-gradient(90deg,#0b6e99 0%,#e8d5a9 100%)',
			name: 'Shore',
			slug: 'shore',
		},
	};
	expect( await savedValues( editor ) ).toEqual( {
		side: { value: 0, label: 'Start' },
		width: { value: 'Wide', label: 'Wide' },
		parts: [
			{ value: 'Date', label: 'Date' },
			{ value: 'Title', label: 'Title' },
		],
		tags: [
			{ value: 'news', label: 'News' },
			{ value: 'own', label: 'own' },
		],
		...colours,
	} );
	expect( await shownValues( visitor, post ) ).toEqual( {
		side: 0,
		width: 'Wide',
		parts: [ 'Title', 'Date' ],
		tags: [ 'news', 'own' ],
		...colours,
	} );
} );

test( 'populated options load with their control, follow another field and can be searched', async ( {
	editor,
	page,
	site,
	visitor,
} ) => {
	const [ fish ] = await site.php< number[] >(
		'return array_map( fn( $post ) => wp_insert_post( $post + [ "post_status" => "publish", "post_date" => "2001-01-01" ] ), $args );',
		[
			{ post_title: 'Fish & chips', post_content: 'With vinegar' },
			{ post_title: 'Contact', post_type: 'page' },
		]
	);
	const requests: string[] = [];
	page.on( 'request', ( request ) => {
		if ( /editor(\/|%2F)options/.test( request.url() ) ) {
			requests.push( request.postDataJSON().field.join() );
		}
	} );
	const post = await editor.openPost( {
		content: saved( 'choices/populated' ),
	} );
	const { sidebar } = editor;
	await expect( editor.canvas.locator( '.values' ) ).toContainText(
		'Uncategorized'
	);
	expect( requests ).toEqual( [] );

	await selectBlock( page, editor, 'choices/populated' );
	await expect( sidebar.getByLabel( 'Uncategorized' ) ).toBeChecked();
	await expect( sidebar.getByLabel( 'Entry' ) ).toContainText(
		'Fish & chips'
	);
	expect( requests.sort() ).toEqual( [ 'entry', 'found', 'kind', 'topics' ] );
	expect( await editor.isDirty() ).toBe( false );

	await sidebar.getByRole( 'radio', { name: 'page' } ).click();
	await sidebar.getByLabel( 'Entry' ).selectOption( 'Contact' );
	// The second finds the post by its content, which its label does not show.
	for ( const [ name, typed ] of [
		[ 'Found', 'chips fish' ],
		[ 'Remote', 'vinegar' ],
	] ) {
		await sidebar.getByRole( 'combobox', { name } ).fill( typed );
		await expect(
			sidebar.getByRole( 'listbox' ).getByRole( 'option' )
		).toHaveText( [ 'Fish & chips' ] );
		await page.keyboard.press( 'Enter' );
	}
	await expect(
		sidebar.getByRole( 'combobox', { name: 'Found' } )
	).toHaveValue( 'Fish & chips' );
	expect( await seriousViolations( page ) ).toEqual( [] );
	await editor.save();

	expect( await shownValues( visitor, post ) ).toEqual( {
		kind: 'page',
		entry: 'Contact',
		found: 'Fish & chips',
		remote: [ { value: fish, label: 'Fish &#038; chips' } ],
		topics: [ 'Uncategorized' ],
	} );
} );
