import { runAll } from '../lib/command';
import { LINTERS, lintSteps } from '../lib/linters';

/** The first argument may name one linter. The rest are paths. */
export default async function lint( args: string[] ): Promise< void > {
	const isNamed = Object.hasOwn( LINTERS, args[ 0 ] );

	await runAll(
		lintSteps(
			isNamed ? [ args[ 0 ] ] : Object.keys( LINTERS ),
			'check',
			args.slice( isNamed ? 1 : 0 )
		)
	);
}
