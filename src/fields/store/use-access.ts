import { useSelect } from '@wordpress/data';
import { useContext } from '@wordpress/element';
import {
	accessOf,
	BindingScopeContext,
	sourceLabel,
	type Select,
} from './bindings';

/** Whether a top-level field can be edited here, and the source that it is connected to. */
export function useAccess(
	clientId: string,
	id: string
): { isLocked: boolean; source: string | undefined } {
	const scope = useContext( BindingScopeContext );

	return useSelect(
		( select ) => ( {
			isLocked: [ 'locked', 'read-only' ].includes(
				accessOf( select as Select, clientId, scope, id )
			),
			source: scope && sourceLabel( select as Select, scope, id ),
		} ),
		[ clientId, scope, id ]
	);
}
