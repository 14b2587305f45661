import { createContext, useContext } from '@wordpress/element';

export interface EditedBlock {
	name: string;
	clientId: string;
}

/** Tells a template's components which block they belong to. */
export const EditedBlockContext = createContext< EditedBlock >( {
	name: '',
	clientId: '',
} );

export function useEditedBlock(): EditedBlock {
	return useContext( EditedBlockContext );
}
