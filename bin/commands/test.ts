import { buildBundles } from '../lib/bundles';
import { runAll } from '../lib/command';
import { Failure } from '../lib/output';
import { SUITES } from '../lib/suites';
import { FOR_TESTS, requireSystem } from '../lib/system';

export default async function test( [
	name,
	...args
]: string[] ): Promise< void > {
	if ( Object.hasOwn( SUITES, name ) ) {
		return SUITES[ name as keyof typeof SUITES ]( args );
	}
	if ( name ) {
		throw new Failure(
			`To pass arguments, name a suite: ${ Object.keys( SUITES )
				.map( ( suite ) => `npm run test:${ suite }` )
				.join( ', ' ) }.`
		);
	}

	await requireSystem( FOR_TESTS );
	await buildBundles();
	await runAll(
		Object.fromEntries(
			Object.entries( SUITES ).map( ( [ suite, runSuite ] ) => [
				`test:${ suite }`,
				() => runSuite( [] ),
			] )
		)
	);
}
