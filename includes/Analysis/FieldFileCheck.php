<?php

declare(strict_types=1);

namespace Blockstudio\Analysis;

use Blockstudio\Fields\Fields;
use Blockstudio\Fields\Finding;
use Blockstudio\Fields\Reuse\FieldFile;
use Blockstudio\Fields\Reuse\Reference;
use Blockstudio\Project\Json\JsonLines;
use Blockstudio\Project\Json\RepeatedKeys;
use Blockstudio\Project\Paths;
use Blockstudio\Project\Problem;
use Blockstudio\Project\Severity;
use Generator;

/**
 * Finds what is wrong in the site's `field.json` files, whether a block uses them or not.
 *
 * @internal
 */
final class FieldFileCheck {
	private const KEYS = array(
		'name'        => array( Shape::Text ),
		'title'       => array( Shape::Text ),
		'description' => array( Shape::Text ),
		'attributes'  => array( Shape::Items ),
	);

	public function __construct( private readonly Fields $fields ) {}

	/** @return Generator<Problem> */
	public function problems(): Generator {
		$files = $this->fields->sources()->library->files;
		if ( null === $files ) {
			return;
		}

		$all     = $files->all();
		$winners = array_column( $all, null, 'name' );

		foreach ( $all as $file ) {
			$winner = $winners[ $file->name ];
			if ( $winner->path === $file->path ) {
				yield from $this->contents( $file );
			} elseif ( $winner->index === $file->index ) {
				// From another root, replacing a field is the way to change it.
				yield self::duplicate( $file, $winner );
			}
		}

		yield from array_map( self::misplaced( ... ), $files->misplaced() );
		yield from $files->problems();
	}

	/** @return Generator<Problem> */
	private function contents( FieldFile $file ): Generator {
		$json      = $file->json();
		$lines     = JsonLines::of( $file->path );
		$in_fields = $this->fields->check( $json['attributes'] ?? array(), array(), Reference::CUSTOM . $file->name );
		$findings  = array( ...KeyCheck::of( $json, self::KEYS ), ...array_map( static fn( Finding $finding ): Finding => $finding->below( '/attributes' ), $in_fields ) );

		foreach ( $findings as $finding ) {
			yield new Problem( $finding->code, $finding->message, $finding->fix, $file->path, $lines->line( $finding->pointer ), severity: $finding->severity );
		}
		yield from RepeatedKeys::problems( $file->path, $lines );
	}

	private static function duplicate( FieldFile $file, FieldFile $winner ): Problem {
		return new Problem(
			'duplicate_name',
			/* translators: 1: The name of a reusable field. 2: A file path. */
			sprintf( __( 'The name "%1$s" is also used by %2$s, which replaces these fields.', 'blockstudio' ), $file->name, Paths::display( $winner->path ) ),
			__( 'Rename one of them.', 'blockstudio' ),
			$file->path,
			JsonLines::of( $file->path )->line( '/name' )
		);
	}

	private static function misplaced( FieldFile $file ): Problem {
		return new Problem(
			'misplaced_field_file',
			__( 'A field.json is not read in this folder.', 'blockstudio' ),
			/* translators: %s: A folder's path. */
			sprintf( __( 'Move its folder into %s.', 'blockstudio' ), Paths::display( "{$file->index->root}/fields" ) ),
			$file->path,
			severity: Severity::Warning
		);
	}
}
