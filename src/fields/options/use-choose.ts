import { createBlock, getBlockType } from '@wordpress/blocks';
import { asObject } from '../model/json';
import { useEditedBlock } from '../panel/context';
import { dispatchBlocks } from '../store/block-store';
import { NO_CHOICE, toChoice, type Option } from './options';

/** Saves a single choice. The inner blocks that its option brings arrive in the same undo step. */
export function useChoose( onChange: ( value: unknown ) => void ) {
	const { registry, clientId } = useEditedBlock();

	return ( option: Option | undefined ) => {
		if ( ! Array.isArray( option?.innerBlocks ) ) {
			onChange( option ? toChoice( option ) : NO_CHOICE );
			return;
		}

		const blocks = createBlocks( option.innerBlocks );
		registry.batch( () => {
			onChange( toChoice( option ) );
			dispatchBlocks( registry ).replaceInnerBlocks(
				clientId,
				blocks,
				false
			);
		} );
	};
}

function createBlocks( written: unknown ): ReturnType< typeof createBlock >[] {
	return ( Array.isArray( written ) ? written : [] ).flatMap( ( entry ) => {
		const { name, attributes, innerBlocks } = asObject( entry );
		const type = typeof name === 'string' && getBlockType( name );

		return type
			? createBlock(
					type.name,
					withFieldValues( asObject( attributes ), type.attributes ),
					createBlocks( innerBlocks )
				)
			: [];
	} );
}

/** What is not one of the block type's own attributes is a field value. */
function withFieldValues(
	attributes: Record< string, unknown >,
	declared: object = {}
): Record< string, unknown > {
	const values = Object.entries( attributes ).filter(
		( [ key ] ) => ! Object.keys( declared ).includes( key )
	);

	return values.length > 0
		? {
				blockstudio: { attributes: Object.fromEntries( values ) },
				...attributes,
			}
		: attributes;
}
