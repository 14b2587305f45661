import type { ReactNode } from 'react';
import { useRegistry } from '@wordpress/data';
import { useContext, useMemo } from '@wordpress/element';
import { BindingScopeContext } from '../store/bindings';
import type { ConditionGlobals, Field } from '../types';
import { EditedBlockContext } from './context';

export interface BlockFieldsProps {
	clientId: string;
	name: string;
	fields: Field[];
	conditionGlobals: ConditionGlobals;
}

export function FieldsProvider( {
	clientId,
	name,
	fields,
	conditionGlobals,
	children,
}: BlockFieldsProps & { children: ReactNode } ) {
	const registry = useRegistry();
	const bindings = useContext( BindingScopeContext );
	const block = useMemo(
		() => ( {
			registry,
			clientId,
			name,
			fields,
			conditionGlobals,
			bindings,
		} ),
		[ registry, clientId, name, fields, conditionGlobals, bindings ]
	);

	return (
		<EditedBlockContext.Provider value={ block }>
			{ children }
		</EditedBlockContext.Provider>
	);
}
