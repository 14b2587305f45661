<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Icons;

/**
 * Finds bundled icons by the names in saved content. No saved text becomes part of a path.
 *
 * @internal
 */
final class IconLibrary {
	/** @var array<string, IconPack> */
	private array $packs = array();

	public function __construct( private readonly string $folder = BLOCKSTUDIO_DIR . '/build/icons' ) {}

	public function is_built(): bool {
		return is_dir( $this->folder );
	}

	/** The markup for `{ set, subSet, icon }`, or '' for anything else. */
	public function svg( mixed $icon ): string {
		$icon = is_object( $icon ) ? get_object_vars( $icon ) : $icon;
		$name = self::name_in( $icon );
		if ( 1 !== preg_match( '/^[\w-]+$/D', $name ) ) {
			return '';
		}

		return $this->pack( $icon['set'] ?? null, $icon['subSet'] ?? null )?->svg( strtolower( $name ) ) ?? '';
	}

	public function pack( mixed $set, mixed $sub_set ): ?IconPack {
		$location = IconSets::location( $set, $sub_set );
		if ( null === $location ) {
			return null;
		}

		return $this->packs[ $location ] ??= new IconPack( "{$this->folder}/$location" );
	}

	/** Some icons are named by digits alone, which a block tag reads as a number. */
	public static function name_in( mixed $icon ): string {
		$name = is_array( $icon ) ? $icon['icon'] ?? '' : '';

		return is_string( $name ) || is_int( $name ) ? (string) $name : '';
	}
}
