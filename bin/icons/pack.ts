/**
 * Each sub-set becomes two files, which includes/Fields/Icons/IconPack.php reads:
 * `<name>.txt` has its icons one after another, and `<name>.php` says where each one lies.
 */
import path from 'node:path';
import { Failure } from '../lib/output';
import type { Source } from './download';

type Files = Record< string, string | Buffer >;

const WITHOUT_SUB_SET = 'all';
const LICENCE = /^(licen[cs]e|disclaimer|notice)[^/]*$/i;

/** The files of a set's folder, from those of its package. */
export function packSet( source: Source, files: Map< string, Buffer > ): Files {
	const licences = [ ...files ].filter( ( [ name ] ) =>
		LICENCE.test( name )
	);
	const subSets = iconsBySubSet( source.folder, files );
	if ( licences.length === 0 || subSets.size === 0 ) {
		throw new Failure(
			`${ source.package } lacks a licence, or icons in "${ source.folder }". Check bin/icons/sources.json.`
		);
	}

	return Object.assign(
		Object.fromEntries( licences ),
		{
			'SOURCE.txt': `From the npm package ${ source.package }. Each icon starts at its <svg> tag, whose class attribute was removed.\n`,
		},
		...[ ...subSets ].map( ( [ name, icons ] ) => pack( name, icons ) )
	);
}

function iconsBySubSet( folder: string, files: Map< string, Buffer > ) {
	const subSets = new Map< string, Map< string, string > >();

	for ( const [ file, contents ] of files ) {
		const { dir, name, ext } = path.posix.parse(
			path.posix.relative( `/${ folder }`, `/${ file }` )
		);
		if ( ext === '.svg' && ! dir.startsWith( '..' ) ) {
			const subSet = slug( dir ) || WITHOUT_SUB_SET;
			const icons = subSets.get( subSet ) ?? new Map();
			icons.set( name.toLowerCase(), inlineSvg( contents.toString() ) );
			subSets.set( subSet, icons );
		}
	}

	return subSets;
}

function slug( name: string ): string {
	return name.toLowerCase().replace( /[^a-z0-9]+/g, '-' );
}

/** Without an XML declaration, which HTML does not have, and without the root's class. */
function inlineSvg( file: string ): string {
	return file
		.slice( file.indexOf( '<svg' ) )
		.replace( /^(<svg[^>]*?)\s+class=(?:"[^"]*"|'[^']*')/, '$1' )
		.trimEnd();
}

function pack( subSet: string, icons: Map< string, string > ): Files {
	let offset = 0;
	const names = [ ...icons.keys() ].sort();
	const markup = names.map( ( name ) => icons.get( name ) ?? '' );
	const places = names.map( ( name, index ) => {
		if ( ! /^[\w-]+$/.test( name ) ) {
			throw new Failure( `The icon name "${ name }" cannot be saved.` );
		}
		const length = Buffer.byteLength( markup[ index ] );
		offset += length;

		return `'${ name }'=>[${ offset - length },${ length }],\n`;
	} );

	return {
		[ `${ subSet }.txt` ]: markup.join( '' ),
		[ `${ subSet }.php` ]: `<?php return [\n${ places.join( '' ) }];\n`,
	};
}
