<?php

declare(strict_types=1);

namespace Blockstudio\Tests\Fields\Options;

use Blockstudio\Tests\Fields\FieldsTestCase;
use Closure;

abstract class PopulateTestCase extends FieldsTestCase {
	protected const RIVERS = Samples::class . '::rivers';

	/** A select `x`, populated by a query that gives ids. */
	protected static function query( string $kind, string $arguments = '{}', string $keys = '{}', string $populate = '{}' ): array {
		$populate = self::json( $populate ) + self::json( "{\"type\": \"query\", \"query\": \"$kind\", \"arguments\": $arguments, \"returnFormat\": {\"value\": \"id\"}}" );

		return self::populated( $populate, $keys );
	}

	protected static function from_function( string $name, string $populate = '{}', string $keys = '{}' ): array {
		return self::populated(
			self::json( $populate ) + array(
				'type'     => 'function',
				'function' => $name,
			),
			$keys
		);
	}

	protected static function populated( array $populate, string $keys = '{}' ): array {
		return self::json( $keys ) + array(
			'id'       => 'x',
			'type'     => 'select',
			'populate' => $populate,
		);
	}

	protected static function value( array $field, mixed $saved, array $other_values = array() ): mixed {
		return self::resolve( array( $field ), array( 'x' => $saved ) + $other_values )['x'];
	}

	protected function titled( string $title, string $fields = '{}' ): int {
		return $this->post( array( 'post_title' => $title ) + self::json( $fields ) );
	}

	protected static function term( string $name, string $taxonomy = 'category', int $parent_id = 0 ): int {
		return wp_insert_term( $name, $taxonomy, array( 'parent' => $parent_id ) )['term_id'];
	}

	/** How often a hook fires during some work. */
	protected static function times( string $action, Closure $work ): int {
		$before = did_action( $action );
		$work();

		return did_action( $action ) - $before;
	}
}
