for ( const button of document.querySelectorAll( '.showcase-copy > button' ) ) {
	button.addEventListener( 'click', async () => {
		try {
			await window.navigator.clipboard.writeText(
				button.previousElementSibling.textContent
			);
			button.textContent = button.dataset.done;
		} catch {
			button.textContent = button.dataset.failed;
		}
	} );
}
