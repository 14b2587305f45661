<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Icons;

use Blockstudio\Fields\Checks\DidYouMean;
use Blockstudio\Fields\Finding;
use Blockstudio\Fields\Items;
use Blockstudio\Project\Severity;

/**
 * Finds the sets, sub-sets and icons that a definition names and the plugin does not have.
 *
 * @internal
 */
final class IconChecks {
	public function __construct( private readonly IconLibrary $library ) {}

	/**
	 * @param array<mixed> $definition
	 * @return iterable<Finding>
	 */
	public function check( array $definition ): iterable {
		$sets     = self::names( $definition['sets'] ?? null );
		$sub_sets = array_merge( ...array_column( IconSets::choices( $sets, array() ), 'subSets' ) );

		foreach ( array_diff( $sets, IconSets::names() ) as $name ) {
			/* translators: %s: a name in a field's definition. */
			yield self::unknown( __( 'There is no icon set "%s".', 'blockstudio' ), $name, IconSets::names(), '/sets' );
		}
		foreach ( array_diff( self::names( $definition['subSets'] ?? null ), $sub_sets ) as $name ) {
			/* translators: %s: a name in a field's definition. */
			yield self::unknown( __( 'None of the field\'s icon sets has the sub-set "%s".', 'blockstudio' ), $name, array_values( array_unique( $sub_sets ) ), '/subSets' );
		}
		foreach ( array( 'default', 'fallback' ) as $key ) {
			if ( ! empty( $definition[ $key ] ) && $this->library->is_built() && '' === $this->library->svg( $definition[ $key ] ) ) {
				yield $this->missing_icon( $key, $definition[ $key ] );
			}
		}
	}

	/** @return list<string> */
	public static function names( mixed $written ): array {
		return array_values( array_filter( Items::values( $written ), 'is_string' ) );
	}

	/** @param list<string> $known */
	private static function unknown( string $message, string $name, array $known, string $pointer ): Finding {
		/* translators: %s: a list of names. */
		$fix = array() === $known ? __( 'Remove it.', 'blockstudio' ) : sprintf( __( 'Write one of these: %s.', 'blockstudio' ), implode( ', ', $known ) );

		return new Finding( 'unknown_icon', sprintf( $message, $name ), DidYouMean::or_else( $name, $known, $fix ), $pointer, Severity::Warning );
	}

	private function missing_icon( string $key, mixed $icon ): Finding {
		$pack = is_array( $icon ) ? $this->library->pack( $icon['set'] ?? null, $icon['subSet'] ?? null ) : null;

		return new Finding(
			'unknown_icon',
			/* translators: %s: "default" or "fallback". */
			sprintf( __( 'The key "%s" names no bundled icon.', 'blockstudio' ), $key ),
			DidYouMean::or_else( IconLibrary::name_in( $icon ), $pack?->search( '' ) ?? array(), __( 'Write it like { "set": "heroicons", "subSet": "outline", "icon": "bolt" }.', 'blockstudio' ) ),
			"/$key",
			Severity::Warning
		);
	}
}
