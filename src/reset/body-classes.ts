/** The editor makes the body only later, and writes its `class` anew when its own classes change. */
export function keepBodyClasses( classes: string[] ): void {
	const observer = new MutationObserver( apply );

	function apply(): void {
		const { body } = document;

		if ( ! body ) {
			return;
		}
		if ( classes.some( ( name ) => ! body.classList.contains( name ) ) ) {
			body.classList.add( ...classes );
		}
		observer.observe( body, { attributeFilter: [ 'class' ] } );
	}

	observer.observe( document.documentElement, { childList: true } );
	apply();
}
