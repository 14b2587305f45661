import { useState } from '@wordpress/element';
import { definitionOf } from '../definitions';

/** Outside React, because moving a block to another parent mounts it again. */
const loadedClientIds = new Set< string >();

/** For a block with `disableLoading` that nobody has clicked yet, the function that loads it. */
export function useClickToLoad(
	name: string,
	clientId: string
): ( () => void ) | undefined {
	const [ isLoaded, setIsLoaded ] = useState(
		! definitionOf( name )?.disableLoading ||
			loadedClientIds.has( clientId )
	);

	if ( isLoaded ) {
		return undefined;
	}

	return () => {
		loadedClientIds.add( clientId );
		setIsLoaded( true );
	};
}
