import { existsSync, mkdirSync } from 'node:fs';
import path from 'node:path';
import { installComposerPackages } from './composer';
import { listFiles } from './files';
import { Failure, progress } from './output';
import { fromCache, fromRoot, fromShell, ROOT } from './paths';
import { capture, run } from './process';

interface Linter {
	title: string;
	/** The files that it checks, by their path in the project. */
	files: RegExp;
	check: ( files: string[] ) => Promise< void >;
	fix?: ( files: string[] ) => Promise< void >;
}

// WPCS 2 raises deprecations on PHP 8.
const PHPCS_OPTIONS = [
	'-d',
	'error_reporting=24575',
	'-d',
	'memory_limit=1G',
];

export const LINTERS: Record< string, Linter > = {
	php: {
		title: 'PHPCS',
		files: /\.php$/,
		check: ( files ) =>
			phpTool( 'phpcs', [
				...PHPCS_OPTIONS,
				`--cache=${ cacheFile( 'phpcs.json' ) }`,
				...files,
			] ),
		// The fixer's status is not 0 after a fix, so the check that follows it decides.
		fix: ( files ) =>
			phpTool( 'phpcbf', [ ...PHPCS_OPTIONS, '-q', ...files ] )
				.catch( () => {} )
				.then( () => LINTERS.php.check( files ) ),
	},
	phpstan: {
		title: 'PHPStan',
		files: /^includes\/.*\.php$/,
		check: ( files ) =>
			phpTool( 'phpstan', [
				'analyse',
				'--no-progress',
				'--memory-limit=2G',
				...unlessAll( files, 'phpstan' ),
			] ),
	},
	js: {
		title: 'ESLint',
		files: /\.[cm]?[jt]sx?$/,
		check: ( files ) =>
			nodeTool( 'eslint', [
				'--max-warnings=0',
				'--cache',
				`--cache-location=${ cacheFile( 'eslint.json' ) }`,
				...files,
			] ),
		fix: ( files ) => LINTERS.js.check( [ '--fix', ...files ] ),
	},
	css: {
		title: 'Stylelint',
		files: /\.s?css$/,
		check: ( files ) =>
			nodeTool( 'stylelint', [ '--max-warnings=0', ...files ] ),
		fix: ( files ) => LINTERS.css.check( [ '--fix', ...files ] ),
	},
	types: {
		title: 'TypeScript',
		files: /^(src|bin|types|tests\/e2e\/support)\/.*\.tsx?$/,
		check: checkTypes,
	},
};

const NOT_OURS =
	/^(\.cache|\.git|build|dist|node_modules|tests\/fixtures)$|(^|\/)vendor$/;

/** One step for each linter that has files among these paths. No path means the whole project. */
export function lintSteps(
	names: string[],
	mode: 'check' | 'fix',
	paths: string[]
): Record< string, () => Promise< void > > {
	const steps: Record< string, () => Promise< void > > = {};
	const candidates = projectFiles( paths );

	for ( const name of names ) {
		const { title, files: pattern, [ mode ]: action } = LINTERS[ name ];
		const files = candidates.filter( ( file ) => pattern.test( file ) );
		if ( action && files.length ) {
			steps[ title ] = () => {
				progress(
					`${ title }: ${ files.length } ${ files.length === 1 ? 'file' : 'files' }`
				);
				return action( files );
			};
		}
	}
	if ( ! Object.keys( steps ).length ) {
		throw new Failure(
			`There is nothing to check in ${ paths.join( ', ' ) || 'the project' }.`
		);
	}

	return steps;
}

function projectFiles( paths: string[] ): string[] {
	const targets = paths.length ? paths.map( fromShell ) : [ ROOT ];
	const missing = targets.find( ( target ) => ! existsSync( target ) );
	if ( missing ) {
		throw new Failure(
			`${ missing } does not exist. Give files or folders, and no options.`
		);
	}

	return targets
		.flatMap( ( target ) =>
			listFiles( target, ( file ) =>
				NOT_OURS.test( path.relative( ROOT, file ) )
			)
		)
		.map( ( file ) => path.relative( ROOT, file ) );
}

/** Some tools are quicker, or see more, when they take the project from their own configuration. */
function unlessAll( files: string[], linter: string ): string[] {
	return projectFiles( [] ).some(
		( file ) =>
			LINTERS[ linter ].files.test( file ) && ! files.includes( file )
	)
		? files
		: [];
}

/** Types depend on the whole program, so paths narrow only the report. */
async function checkTypes( files: string[] ): Promise< void > {
	if ( ! unlessAll( files, 'types' ).length ) {
		return nodeTool( 'tsc', [] );
	}

	try {
		await capture( fromRoot( 'node_modules/.bin/tsc' ), [
			'--pretty',
			'false',
		] );
	} catch ( error ) {
		const errors = ( error as Error ).message
			.split( /\n(?=\S)/ )
			.slice( 1 );
		const isElsewhere = ( text: string ) =>
			/^\S+\.tsx?\(/.test( text ) &&
			! files.some( ( file ) => text.startsWith( `${ file }(` ) );
		if ( ! errors.length || ! errors.every( isElsewhere ) ) {
			throw errors.length
				? new Failure(
						errors
							.filter( ( text ) => ! isElsewhere( text ) )
							.join( '\n' )
					)
				: error;
		}
	}
}

async function phpTool( name: string, args: string[] ): Promise< void > {
	await installComposerPackages();
	await run( fromRoot( 'vendor/bin', name ), args );
}

function nodeTool( name: string, args: string[] ): Promise< void > {
	return run( fromRoot( 'node_modules/.bin', name ), args );
}

function cacheFile( name: string ): string {
	mkdirSync( fromCache( 'lint' ), { recursive: true } );

	return fromCache( 'lint', name );
}
