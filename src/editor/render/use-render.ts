import {
	useLayoutEffect,
	useMemo,
	useReducer,
	useSyncExternalStore,
} from '@wordpress/element';
import { applyFilters } from '@wordpress/hooks';
import { fieldAt, parsePath } from '../../fields';
import type { FieldPath } from '../../fields/types';
import { fieldsOf } from '../definitions';
import type { BlockInstance } from '../events';
import { parseMarkup, type Markup } from '../markup/parse';
import type { RenderMode, RenderRequest, RenderResult } from '../server-data';
import { BlockRender } from './block-render';
import { renderStore } from './editor-store';
import { createJob } from './job';
import { savedAttributes } from './request';

interface Surroundings {
	context: RenderRequest[ 'context' ];
	postId: number;
	/** Without a mode nothing is rendered or requested. */
	mode: RenderMode | undefined;
}

const markups = new WeakMap< object, Markup >();

export function markupOf( result: { html: string } ): Markup {
	const markup = markups.get( result ) ?? parseMarkup( result.html );
	markups.set( result, markup );

	return markup;
}

/** The server's render of a block: `undefined` until the first one is there. */
export function useRender(
	block: BlockInstance,
	{ context, postId, mode }: Surroundings
): { result: RenderResult | undefined; retry: () => void } {
	const { name } = block;
	const [ , update ] = useReducer( ( count: number ) => count + 1, 0 );
	const render = useMemo(
		() =>
			new BlockRender(
				renderStore,
				( result ) => typedPathsOf( name, result ),
				update
			),
		[ name ]
	);
	const revision = useSyncExternalStore( renderStore.onRefresh, () =>
		renderStore.revisionOf( name )
	);
	const wanted = useMemo(
		() =>
			mode && {
				job: createJob(
					{ name, attributes: attributesOf( block ), context, mode },
					postId,
					revision
				),
				state: block.attributes,
			},
		[ name, block, context, mode, postId, revision ]
	);

	useLayoutEffect( () => {
		if ( wanted ) {
			render.want( wanted );
		}
	}, [ render, wanted ] );
	useLayoutEffect( () => () => render.stop(), [ render ] );

	return {
		result: wanted && render.resultFor( wanted ),
		retry: () => render.retry(),
	};
}

function attributesOf( block: BlockInstance ): RenderRequest[ 'attributes' ] {
	const saved = savedAttributes( block.name, block.attributes );

	// A callback gets a copy, so that changing it in place cannot change the post.
	return applyFilters(
		'blockstudio.block.attributes',
		JSON.parse( JSON.stringify( saved ) ),
		block
	) as RenderRequest[ 'attributes' ];
}

function typedPathsOf( name: string, result: RenderResult ): FieldPath[] {
	if ( ! ( 'html' in result ) ) {
		return [];
	}

	return markupOf( result )
		.components.filter( ( component ) => component.name === 'RichText' )
		.map( ( { props } ) => parsePath( String( props.attribute ) ) )
		.filter(
			( path ) => fieldAt( fieldsOf( name ), path )?.type === 'richtext'
		);
}
