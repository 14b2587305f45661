import { useRefEffect } from '@wordpress/compose';

/** A ref for the block's wrapper that keeps its template's links and forms from leaving the editor. */
export function useStayOnPage() {
	return useRefEffect< HTMLElement >( ( wrapper ) => {
		function stay( event: Event ) {
			const leaving = ( event.target as Element ).closest(
				event.type === 'submit' ? 'form' : 'a, area'
			);

			// A link may also wrap child blocks, while their own links are their business.
			if ( leaving?.closest( '[data-block]' ) === wrapper ) {
				event.preventDefault();
			}
		}

		wrapper.addEventListener( 'click', stay );
		wrapper.addEventListener( 'submit', stay );

		return () => {
			wrapper.removeEventListener( 'click', stay );
			wrapper.removeEventListener( 'submit', stay );
		};
	}, [] );
}
