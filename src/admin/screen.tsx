import { Button, TabPanel } from '@wordpress/components';
import { __, _x, sprintf } from '@wordpress/i18n';
import { addQueryArgs, getQueryArg } from '@wordpress/url';
import { BlocksTab } from './tabs/blocks';
import { ProblemsTab } from './tabs/problems';
import type { Block, Problem } from './types';
import { useRows, type Rows } from './use-rows';

function titleWithCount( title: string, { rows }: Rows< unknown > ): string {
	if ( ! rows ) {
		return title;
	}

	return sprintf(
		/* translators: 1: The title of a tab. 2: The number of its rows. */
		_x( '%1$s (%2$d)', 'tab title', 'blockstudio' ),
		title,
		rows.length
	);
}

/** Keeps the tab in the address, so that it survives a reload and can be linked to. */
function rememberTab( tab: string ) {
	window.history.replaceState(
		null,
		'',
		addQueryArgs( window.location.href, { tab } )
	);
}

export function Screen() {
	const blocks = useRows< Block >( 'blocks' );
	const problems = useRows< Problem >( 'problems' );

	const tabs = [
		{
			name: 'blocks',
			label: __( 'Blocks', 'blockstudio' ),
			source: blocks,
			panel: <BlocksTab blocks={ blocks } />,
		},
		{
			name: 'problems',
			label: __( 'Problems', 'blockstudio' ),
			source: problems,
			panel: <ProblemsTab problems={ problems } />,
		},
	];
	const linkedTab = getQueryArg( window.location.href, 'tab' );
	const isLoading = tabs.some( ( { source } ) => source.isLoading );

	return (
		<div className="blockstudio-admin">
			<Button
				className="blockstudio-admin__refresh"
				variant="secondary"
				size="compact"
				isBusy={ isLoading }
				disabled={ isLoading }
				accessibleWhenDisabled
				onClick={ () =>
					tabs.forEach( ( { source } ) => source.reload() )
				}
			>
				{ __( 'Check again', 'blockstudio' ) }
			</Button>
			<TabPanel
				tabs={ tabs.map( ( { name, label, source } ) => ( {
					name,
					title: titleWithCount( label, source ),
				} ) ) }
				initialTabName={
					tabs.find( ( { name } ) => name === linkedTab )?.name
				}
				onSelect={ rememberTab }
			>
				{ ( selected ) =>
					tabs.find( ( { name } ) => name === selected.name )?.panel
				}
			</TabPanel>
		</div>
	);
}
