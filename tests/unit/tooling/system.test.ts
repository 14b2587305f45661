// @vitest-environment node
import { beforeEach, expect, test, vi } from 'vitest';
import { capture, isRoot, which } from '../../../bin/lib/process';
import { requireSystem } from '../../../bin/lib/system';

vi.mock( '../../../bin/lib/process' );
vi.mock( '../../../bin/lib/lock', () => ( {
	withLock: ( _name, work ) => work(),
} ) );
vi.mock( '../../../bin/lib/output', async ( original ) => ( {
	...( await original() ),
	progress() {},
} ) );

let machine;

beforeEach( () => {
	machine = {
		programs: [ 'php', 'apt-get' ],
		php: [ 8, 3, [ 'gd' ] ],
		commands: [],
	};
	vi.spyOn( process, 'platform', 'get' ).mockReturnValue( 'linux' );
	vi.stubEnv( 'CHROMIUM_PATH', '' );
	vi.mocked( which ).mockImplementation( ( ...names ) =>
		names.find( ( name ) => machine.programs.includes( name ) )
	);
	vi.mocked( capture ).mockImplementation( async ( program, args ) => {
		if ( program === 'php' ) {
			return `Warning: a broken extension\n${ JSON.stringify( machine.php ) }`;
		}
		machine.commands.push( `${ program } ${ args[ 0 ] }` );
		machine.programs.push( ...args );
		return '';
	} );
} );

test( 'an ordinary user is told the exact command', async () => {
	vi.mocked( isRoot ).mockReturnValue( false );

	await expect(
		requireSystem( [ 'gd', 'pdo_sqlite', 'mariadb' ] )
	).rejects.toThrow(
		/sudo apt-get install php8\.3-sqlite3 mariadb-server\n$/
	);
	expect( machine.commands ).toEqual( [] );
} );

test( 'root gets what is missing installed, once', async () => {
	vi.mocked( isRoot ).mockReturnValue( true );

	await requireSystem( [ 'gd', 'chromium' ] );
	await requireSystem( [ 'gd', 'chromium' ] );

	expect( machine.commands ).toEqual( [
		'apt-get update',
		'apt-get install',
	] );
} );

test( 'an extension that apt could not add to this PHP is named', async () => {
	vi.mocked( isRoot ).mockReturnValue( true );

	await expect( requireSystem( [ 'zip' ] ) ).rejects.toThrow(
		"Still missing after apt ran: PHP's zip extension"
	);
} );

test( 'an old PHP is refused', async () => {
	machine.php = [ 8, 1, [] ];

	await expect( requireSystem( [] ) ).rejects.toThrow( 'PHP 8.1 is too old' );
} );
