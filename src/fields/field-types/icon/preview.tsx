/** The markup comes from the plugin's own files, never from a saved value. */
export function Preview( { svg = '' }: { svg?: string } ) {
	return (
		<span
			className="blockstudio-icon__preview"
			aria-hidden="true"
			dangerouslySetInnerHTML={ { __html: svg } }
		/>
	);
}
