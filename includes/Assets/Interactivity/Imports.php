<?php

declare(strict_types=1);

namespace Blockstudio\Assets\Interactivity;

use Blockstudio\Assets\Asset;
use Blockstudio\Blocks\BlockType;
use ReflectionMethod;

/**
 * The script modules of WordPress's registry that some blocks need.
 *
 * @internal
 */
final class Imports {
	public const RUNTIME = '@wordpress/interactivity';

	/** A module without a file. WordPress puts what it depends on into its import map. */
	private const IMPORTER = 'blockstudio-imports';

	/** @param list<string> $ids */
	private function __construct( public readonly array $ids, public readonly bool $wants_runtime ) {}

	/**
	 * @param array<BlockType> $types
	 * @param array<Asset>     $assets
	 */
	public static function of( array $types, array $assets ): self {
		$ids           = (array) preg_grep( '~^[^./:][^:]*$~D', array_merge( ...array_values( array_column( $assets, 'modules' ) ) ) );
		$wants_runtime = (bool) array_filter( $types, self::is_interactive( ... ) );

		return new self( array_values( array_unique( $wants_runtime ? array( self::RUNTIME, ...$ids ) : $ids ) ), $wants_runtime );
	}

	/** Has WordPress map them. Nothing is loaded until a script imports it. */
	public function announce(): void {
		if ( ! $this->ids ) {
			return;
		}

		$as_dependency = static fn( string $id ): array => array(
			'id'     => $id,
			'import' => 'dynamic',
		);

		wp_deregister_script_module( self::IMPORTER );
		wp_register_script_module( self::IMPORTER, '', array_map( $as_dependency, array_keys( $this->urls() ) ), null );
		wp_enqueue_script_module( self::IMPORTER );
	}

	/** @return array<string, string> By id: the registered ones, and all that they depend on. */
	public function urls(): array {
		if ( ! $this->ids ) {
			return array();
		}

		// In public the registry can only print its map, which PHP forbids while it finishes an output buffer.
		$registry = wp_script_modules();
		$url_of   = ( new ReflectionMethod( $registry, 'get_src' ) )->getClosure( $registry );

		// WordPress 6.8 warns when asked for the dependencies of a module that it does not know.
		$known        = array_filter( $this->ids, static fn( string $id ): bool => '' !== $url_of( $id ) );
		$dependencies = ( new ReflectionMethod( $registry, 'get_dependencies' ) )->invoke( $registry, $known );
		$ids          = array( ...$known, ...array_map( 'strval', array_keys( $dependencies ) ) );

		return array_filter( array_combine( $ids, array_map( $url_of, $ids ) ) );
	}

	private static function is_interactive( BlockType $type ): bool {
		$option = $type->definition()->json['blockstudio']['interactivity'] ?? false;

		return true === ( is_array( $option ) ? $option['enqueue'] ?? false : $option );
	}
}
