import { runAll } from '../lib/command';
import { LINTERS, lintSteps } from '../lib/linters';

export default async function format( paths: string[] ): Promise< void > {
	await runAll( lintSteps( Object.keys( LINTERS ), 'fix', paths ) );
}
