import type { ReactElement } from 'react';

/** A component of its own, because WordPress hands an icon props that no element takes. */
function HtmlIcon( { html }: { html: string } ) {
	return (
		<span
			aria-hidden
			style={ { display: 'contents' } }
			dangerouslySetInnerHTML={ { __html: html } }
		/>
	);
}

export function htmlIcon( html: string ): ReactElement {
	return <HtmlIcon html={ html } />;
}
