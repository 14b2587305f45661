import type { ReactNode } from 'react';
import { useSaved } from '../store/block-store';
import type { Conditions, FieldPath } from '../types';
import { conditionsHoldIn, useEditedBlock } from './context';

interface Props {
	conditions: Conditions | undefined;
	rowPath: FieldPath;
	children: ReactNode;
}

/** Shows its children while the conditions hold. Without any, it does not subscribe to the block. */
export function Conditional( props: Props ) {
	return props.conditions?.length ? <Watched { ...props } /> : props.children;
}

function Watched( { conditions, rowPath, children }: Props ) {
	const block = useEditedBlock();
	const isShown = useSaved(
		block.clientId,
		( saved ) => conditionsHoldIn( block, saved, rowPath, conditions ),
		[ block, rowPath, conditions ]
	);

	return isShown ? children : null;
}
