import { useBlockProps } from '@wordpress/block-editor';
import { useMergeRefs } from '@wordpress/compose';
import { useMemo, useRef } from '@wordpress/element';
import { FieldsInspector } from '../../fields';
import { BindingScopeContext } from '../../fields/store/bindings';
import { useBoundBlock } from '../bindings/use-bound-block';
import { useDetachedOverrides } from '../bindings/use-detached-overrides';
import { FieldCode } from '../code-fields/field-code';
import { fieldsOf } from '../definitions';
import { useEditedPost } from '../edited-post';
import type { BlockInstance } from '../events';
import { Hydration } from '../interactivity/hydration';
import type { WrapperProps } from '../markup/host';
import { MarkupTree } from '../markup/markup-tree';
import { markupOf, useRender } from '../render/use-render';
import type { RenderResult } from '../server-data';
import { EditedBlockContext } from './block-context';
import { FocusKeeper } from './focus-keeper';
import { PlainWrapper } from './plain-wrapper';
import { Failed, Loading, NotLoaded } from './stand-ins';
import { TemplateComponent } from './template-component';
import { useAnnouncement } from './use-announcement';
import { useClickToLoad } from './use-click-to-load';
import { useRenderMode } from './use-render-mode';
import { useStartingRows } from './use-starting-rows';
import { useStayOnPage } from './use-stay-on-page';

interface EditProps extends BlockInstance {
	context: Record< string, unknown >;
	__unstableLayoutClassNames?: string;
}

export function Edit( {
	name,
	clientId,
	attributes,
	context,
	__unstableLayoutClassNames: layoutClasses,
}: EditProps ) {
	const identity = useMemo(
		() => ( { name, clientId } ),
		[ name, clientId ]
	);
	const block = useMemo(
		() => ( { ...identity, attributes } ),
		[ identity, attributes ]
	);
	const element = useRef< HTMLElement >( null );
	const { postId, conditionGlobals } = useEditedPost();
	const mode = useRenderMode( element );
	const load = useClickToLoad( name, clientId );
	const bound = useBoundBlock( block, context );
	const { result, retry } = useRender( bound.block, {
		context: bound.context,
		postId,
		mode: load ? undefined : mode,
	} );
	const code = result && 'html' in result ? result.code : undefined;

	// Called here, as mounting it again with each new root would pull the focus from the sidebar.
	const wrapper: WrapperProps = useBlockProps( {
		'data-assets': code?.id ?? undefined,
		className: wrapperClasses( result, layoutClasses ),
		ref: useMergeRefs( [ element, useStayOnPage() ] ),
	} );

	useDetachedOverrides( block );
	useStartingRows( name, clientId );
	useAnnouncement( block, result, element );

	return (
		<EditedBlockContext.Provider value={ identity }>
			<BindingScopeContext.Provider value={ bound.scope }>
				{ mode === 'editor' && (
					<FieldsInspector
						clientId={ clientId }
						name={ name }
						fields={ fieldsOf( name ) }
						conditionGlobals={ conditionGlobals }
					/>
				) }
				<FocusKeeper wrapper={ element } content={ result ?? !! load }>
					<Content { ...{ result, wrapper, load, retry } } />
				</FocusKeeper>
				<Hydration
					wrapper={ element }
					data={
						result && 'html' in result
							? result.interactivity
							: undefined
					}
				/>
				{ code && (
					<FieldCode block={ bound.block } { ...{ code, element } } />
				) }
			</BindingScopeContext.Provider>
		</EditedBlockContext.Provider>
	);
}

/** Layout classes belong to InnerBlocks. Without it they go to the root, as on the front end. */
function wrapperClasses(
	result: RenderResult | undefined,
	layoutClasses = ''
): string {
	const isLaidOut =
		result &&
		'html' in result &&
		markupOf( result ).components.every(
			( { name } ) => name !== 'InnerBlocks'
		);

	return `blockstudio-block ${ isLaidOut ? layoutClasses : '' }`.trim();
}

function Content( {
	result,
	wrapper,
	load,
	retry,
}: {
	result: RenderResult | undefined;
	wrapper: WrapperProps;
	load: ( () => void ) | undefined;
	retry: () => void;
} ) {
	if ( result && 'html' in result ) {
		return (
			<MarkupTree
				node={ markupOf( result ).root }
				Component={ TemplateComponent }
				wrapper={ wrapper }
			/>
		);
	}

	return (
		<PlainWrapper wrapper={ wrapper }>
			{ load && <NotLoaded onLoad={ load } /> }
			{ result && <Failed error={ result.error } onRetry={ retry } /> }
			{ ! load && ! result && <Loading /> }
		</PlainWrapper>
	);
}
