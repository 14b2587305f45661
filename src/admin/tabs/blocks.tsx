import type { Field } from '@wordpress/dataviews/wp';
import { createInterpolateElement, useMemo } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { Path } from '../path';
import { choicesOf, Table } from '../table';
import type { Block } from '../types';
import type { Rows } from '../use-rows';

const EXAMPLE_JSON = `{
  "name": "theme/hello",
  "title": "Hello",
  "blockstudio": {
    "attributes": [ { "id": "name", "type": "text" } ]
  }
}`;

const EXAMPLE_TEMPLATE = `<p useBlockProps>Hello, <?php echo esc_html( $a['name'] ); ?></p>`;

function fieldsFor( blocks: Block[] ): Field< Block >[] {
	const searchable = {
		type: 'text',
		enableGlobalSearch: true,
		filterBy: false,
	} as const;

	return [
		{
			...searchable,
			id: 'title',
			label: __( 'Title', 'blockstudio' ),
			enableHiding: false,
		},
		{ ...searchable, id: 'name', label: __( 'Name', 'blockstudio' ) },
		{
			...searchable,
			id: 'category',
			label: __( 'Category', 'blockstudio' ),
			elements: choicesOf( blocks.map( ( { category } ) => category ) ),
			filterBy: { operators: [ 'isAny' ] },
		},
		{
			id: 'apiVersion',
			type: 'integer',
			label: __( 'API', 'blockstudio' ),
			filterBy: false,
		},
		{
			id: 'render',
			type: 'text',
			label: __( 'Render', 'blockstudio' ),
			elements: [
				{ value: 'component', label: __( 'Component', 'blockstudio' ) },
				{ value: 'server', label: __( 'Server', 'blockstudio' ) },
				{ value: 'static', label: __( 'Static', 'blockstudio' ) },
			],
			filterBy: { operators: [ 'isAny' ] },
		},
		{
			id: 'attributes',
			type: 'integer',
			label: __( 'Attributes', 'blockstudio' ),
			filterBy: false,
		},
		{
			...searchable,
			id: 'folder',
			label: __( 'Folder', 'blockstudio' ),
			render: ( { item } ) => <Path>{ item.folder }</Path>,
		},
	];
}

function FirstBlock() {
	return (
		<>
			<h2>{ __( 'No blocks yet', 'blockstudio' ) }</h2>
			<p>
				{ createInterpolateElement(
					__(
						'Put these two files in <folder />, then check again.',
						'blockstudio'
					),
					{
						folder: (
							<code>
								{ window.blockstudioAdmin.blockFolder }/hello
							</code>
						),
					}
				) }
			</p>
			<h3>block.json</h3>
			<pre>{ EXAMPLE_JSON }</pre>
			<h3>index.php</h3>
			<pre>{ EXAMPLE_TEMPLATE }</pre>
		</>
	);
}

export function BlocksTab( { blocks }: { blocks: Rows< Block > } ) {
	const fields = useMemo(
		() => fieldsFor( blocks.rows ?? [] ),
		[ blocks.rows ]
	);

	return (
		<Table
			source={ blocks }
			fields={ fields }
			columns={ {
				titleField: 'title',
				fields: [
					'name',
					'category',
					'apiVersion',
					'render',
					'attributes',
					'folder',
				],
				sort: { field: 'title', direction: 'asc' },
			} }
			getId={ ( { name } ) => name }
			searchLabel={ __( 'Search blocks', 'blockstudio' ) }
			empty={ <FirstBlock /> }
		/>
	);
}
