import { Fragment } from '@wordpress/element';

/** A file path that wraps after its slashes. */
export function Path( { children }: { children: string } ) {
	return (
		<span className="blockstudio-admin__path">
			{ children.split( /(?<=\/)/ ).map( ( segment, position ) => (
				<Fragment key={ position }>
					<span>{ segment }</span>
					<wbr />
				</Fragment>
			) ) }
		</span>
	);
}
