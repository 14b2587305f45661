<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Icons;

/**
 * The names of the bundled icon sets. `bin/icons/sources.json` names their packages.
 *
 * @internal
 * @phpstan-type Choice array{name: string, label: string, subSets: list<string>}
 */
final class IconSets {
	/** A label and the sub-sets. The picker opens on the first. */
	private const SETS = array(
		'fontawesome-free'      => array( 'Font Awesome', array( 'solid', 'regular', 'brands' ) ),
		'bootstrap-icons'       => array( 'Bootstrap Icons', array() ),
		'box-icons'             => array( 'Boxicons', array( 'regular', 'solid', 'logos' ) ),
		'css-gg'                => array( 'CSS.GG', array() ),
		'feather-icons'         => array( 'Feather', array() ),
		'flat-color-icons'      => array( 'Flat Color Icons', array() ),
		'grommet-icons'         => array( 'Grommet', array() ),
		'heroicons'             => array( 'Heroicons', array( 'outline', 'solid' ) ),
		'ion-icons'             => array( 'Ionicons', array() ),
		'material-design-icons' => array( 'Material Design', array( 'filled', 'outlined', 'round', 'sharp', 'two-tone' ) ),
		'octicons'              => array( 'Octicons', array() ),
		'remix-icons'           => array( 'Remix Icon', array( 'arrows', 'buildings', 'business', 'communication', 'design', 'development', 'device', 'document', 'editor', 'finance', 'food', 'game-sports', 'health-medical', 'logos', 'map', 'media', 'others', 'system', 'user-faces', 'weather' ) ),
		'simple-icons'          => array( 'Simple Icons', array() ),
		'tabler-icons'          => array( 'Tabler', array( 'outline', 'filled' ) ),
		'vscode-icons'          => array( 'VS Code Codicons', array() ),
	);

	/** @return list<string> */
	public static function names(): array {
		return array_keys( self::SETS );
	}

	/** @return list<string> */
	public static function sub_sets( string $set ): array {
		return self::SETS[ $set ][1] ?? array();
	}

	/** Where a sub-set lies below the icons' folder, without an extension. Null for unknown names. */
	public static function location( mixed $set, mixed $sub_set ): ?string {
		if ( ! is_string( $set ) || ! isset( self::SETS[ $set ] ) ) {
			return null;
		}
		if ( array() === self::sub_sets( $set ) ) {
			return "$set/all";
		}

		// Tabler had no sub-sets when older posts were saved.
		$sub_set = 'tabler-icons' === $set && empty( $sub_set ) ? 'outline' : $sub_set;

		return in_array( $sub_set, self::sub_sets( $set ), true ) ? "$set/$sub_set" : null;
	}

	/**
	 * What a field offers, in the order that it asks for. Names that narrow to nothing do not narrow.
	 *
	 * @param list<string> $sets
	 * @param list<string> $sub_sets
	 * @return list<Choice>
	 */
	public static function choices( array $sets, array $sub_sets ): array {
		$named    = array_intersect( $sets, self::names() );
		$matching = array_filter( self::names(), static fn( string $set ): bool => array() !== array_intersect( $sub_sets, self::sub_sets( $set ) ) );
		$choices  = array();

		foreach ( self::first_filled( $named, $matching, self::names() ) as $set ) {
			$choices[] = array(
				'name'    => $set,
				'label'   => self::SETS[ $set ][0],
				'subSets' => self::first_filled( array_intersect( $sub_sets, self::sub_sets( $set ) ), self::sub_sets( $set ) ),
			);
		}

		return $choices;
	}

	/**
	 * @param array<string> ...$lists
	 * @return list<string>
	 */
	private static function first_filled( array ...$lists ): array {
		return array_values( array_unique( array_values( array_filter( $lists ) )[0] ?? array() ) );
	}
}
