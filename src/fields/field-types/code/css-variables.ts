import type {
	CompletionContext,
	CompletionResult,
} from '@codemirror/autocomplete';
import { styleNames } from '../../controls/style-names';

/** Suggests the site's variables after `--` or `var(`. In a value, a bare one gets its `var()`. */
export async function completeVariable(
	context: CompletionContext
): Promise< CompletionResult | null > {
	const line = context.state.doc.lineAt( context.pos );
	const start = Math.max( line.from, context.pos - 250 );
	const before = context.state.sliceDoc( start, context.pos );
	const typed = /(?<=var\(\s*)[\w-]*$|(?<![\w-])--[\w-]*$/.exec( before );
	if ( ! typed ) {
		return null;
	}

	const lead = before.slice( 0, typed.index );
	const needsVar = /:[^;{}]*$/.test( lead ) && ! /var\(\s*$/.test( lead );

	return {
		from: start + typed.index,
		options: ( await styleNames( 'variables' ) ).map( ( label ) => ( {
			label,
			type: 'variable',
			apply: needsVar ? `var(${ label })` : label,
		} ) ),
		validFor: /^[\w-]*$/,
	};
}
