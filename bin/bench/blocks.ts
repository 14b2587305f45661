/* The same generated block in four forms: ours, ours with SCSS, an ordinary one, and one registered from memory. */

type Files = Record< string, string >;

const VALUES = {
	title: 'A title',
	text: 'Two lines\nof text',
	boxed: true,
	columns: 3,
	size: 'large',
	rows: [ { label: 'One' }, { label: 'Two' }, { label: 'Three' } ],
};

const FIELDS = [
	{ id: 'title', type: 'text', label: 'Title' },
	{ id: 'text', type: 'textarea', label: 'Text' },
	{ id: 'boxed', type: 'toggle', label: 'Boxed' },
	{ id: 'columns', type: 'number', label: 'Columns' },
	{
		id: 'size',
		type: 'select',
		label: 'Size',
		options: [ 'small', 'medium', 'large' ],
	},
	{
		id: 'rows',
		type: 'repeater',
		label: 'Rows',
		attributes: [ { id: 'label', type: 'text', label: 'Label' } ],
	},
];

const ATTRIBUTES = {
	title: { type: 'string' },
	text: { type: 'string' },
	boxed: { type: 'boolean' },
	columns: { type: 'number' },
	size: { type: 'string', enum: [ 'small', 'medium', 'large' ] },
	rows: { type: 'array' },
};

const BODY = `data-size="<?php echo esc_attr( $attributes['size'] ); ?>" data-boxed="<?php echo $attributes['boxed'] ? 'yes' : 'no'; ?>">
	<h2><?php echo esc_html( $attributes['title'] ); ?></h2>
	<p><?php echo esc_html( $attributes['text'] ); ?></p>
	<ul style="columns: <?php echo (int) $attributes['columns']; ?>">
		<?php foreach ( $attributes['rows'] as $row ) : ?>
			<li><?php echo esc_html( $row['label'] ); ?></li>
		<?php endforeach; ?>
	</ul>
</section>
`;

function numbers( count: number ): number[] {
	return Array.from( { length: count }, ( _, number ) => number );
}

function metadata( number: number ) {
	return {
		name: `bench/block-${ number }`,
		title: `Block ${ number }`,
		category: 'text',
	};
}

function plainStyles( number: number ): Files {
	return {
		'style.css': `.wp-block-bench-block-${ number } { padding: ${ number % 40 }px; }\n`,
	};
}

function sassStyles( number: number ): Files {
	return {
		'style.scss': `@import "../tokens";\n.wp-block-bench-block-${ number } { padding: $unit * ${ number % 40 }; }\n`,
	};
}

function ourFiles( number: number ): Files {
	return {
		'block.json': JSON.stringify( {
			...metadata( number ),
			blockstudio: { attributes: FIELDS },
		} ),
		'index.php': `<section useBlockProps ${ BODY }`,
	};
}

function folders(
	count: number,
	parent: string,
	files: ( number: number ) => Files,
	styles = plainStyles
): Files {
	return Object.fromEntries(
		numbers( count ).flatMap( ( number ) =>
			Object.entries( {
				...files( number ),
				...styles( number ),
			} ).map( ( [ name, text ] ) => [
				`${ parent }/block-${ number }/${ name }`,
				text,
			] )
		)
	);
}

/** The theme's files for each kind of site. */
export const THEME_FILES = {
	bare: (): Files => ( {} ),

	floor: ( count: number ): Files => ( {
		'functions.php': `<?php
add_action( 'init', static function () {
	$attributes = json_decode( '${ JSON.stringify( ATTRIBUTES ) }', true );
	for ( $number = 0; $number < ${ count }; $number++ ) {
		register_block_type( "bench/block-$number", [ 'api_version' => 3, 'title' => "Block $number", 'category' => 'text', 'attributes' => $attributes, 'render_callback' => '__return_empty_string' ] );
	}
} );`,
	} ),

	native: ( count: number ): Files => ( {
		'functions.php': `<?php
add_action( 'init', static function () {
	for ( $number = 0; $number < ${ count }; $number++ ) {
		register_block_type( __DIR__ . "/blocks/block-$number" );
	}
} );`,
		...folders( count, 'blocks', ( number ) => ( {
			'block.json': JSON.stringify( {
				apiVersion: 3,
				...metadata( number ),
				attributes: ATTRIBUTES,
				style: 'file:./style.css',
				render: 'file:./render.php',
			} ),
			'render.php': `<section <?php echo get_block_wrapper_attributes(); ?> ${ BODY }`,
		} ) ),
	} ),

	ours: ( count: number ): Files => folders( count, 'blockstudio', ourFiles ),

	scss: ( count: number ): Files => ( {
		'blockstudio.json': JSON.stringify( {
			assets: { minify: { css: true, js: true } },
		} ),
		'blockstudio/_tokens.scss': '$unit: 1px;\n',
		...folders( count, 'blockstudio', ourFiles, sassStyles ),
	} ),
};

export type Kind = keyof typeof THEME_FILES;

/** Post content in which every block has values of its own. */
export function savedBlocks(
	kind: 'native' | 'ours' | 'scss',
	instances: number,
	types: number
): string {
	return numbers( instances )
		.map( ( number ) => {
			const values = { ...VALUES, title: `Title ${ number }` };
			const saved = {
				...values,
				columns: String( values.columns ),
				size: { value: values.size, label: values.size },
			};
			const attributes =
				kind === 'native'
					? values
					: { blockstudio: { attributes: saved } };

			return `<!-- wp:bench/block-${ number % types } ${ JSON.stringify( attributes ) } /-->`;
		} )
		.join( '\n\n' );
}
