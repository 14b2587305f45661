<?php

declare(strict_types=1);

namespace Blockstudio\Tests\Fields\Options;

/** Functions that the tests' fields are populated from. */
final class Samples {
	public static function rivers( string $region = 'eu' ): array {
		do_action( 'test_rivers_listed' );

		return array(
			'first'  => array(
				'title' => 'Elbe',
				'code'  => "$region-1",
			),
			'second' => (object) array(
				'title' => 'Loire',
				'code'  => "$region-2",
			),
		);
	}

	public static function count_to( int $last ): array {
		return range( 0, $last );
	}

	public static function echo_of( mixed $value ): array {
		do_action( 'test_argument_received', $value );

		return array();
	}
}
