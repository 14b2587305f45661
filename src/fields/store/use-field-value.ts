import { useRegistry } from '@wordpress/data';
import { useCallback, useContext, useMemo } from '@wordpress/element';
import { parsePath } from '../model/path';
import { valueAt } from '../model/values';
import type { Field, FieldPath } from '../types';
import { BindingScopeContext } from './bindings';
import { useSaved } from './block-store';
import { setValue } from './edits';

/** One value of a block in saved shape, and its setter. Other values change without a render. */
export function useFieldValue(
	clientId: string,
	fields: Field[],
	path: FieldPath | string
): [ unknown, ( value: unknown ) => void ] {
	const registry = useRegistry();
	const bindings = useContext( BindingScopeContext );
	const steps = useStablePath(
		typeof path === 'string' ? parsePath( path ) : path
	);

	return [
		useSaved( clientId, ( saved ) => valueAt( fields, saved, steps ), [
			fields,
			steps,
		] ),
		useCallback(
			( value ) =>
				setValue(
					{ registry, clientId, fields, bindings },
					steps,
					value
				),
			[ registry, clientId, fields, bindings, steps ]
		),
	];
}

/** The same array for as long as the steps are the same. */
export function useStablePath( path: FieldPath ): FieldPath {
	const json = JSON.stringify( path );

	return useMemo( () => JSON.parse( json ), [ json ] );
}
