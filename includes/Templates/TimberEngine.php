<?php

declare(strict_types=1);

namespace Blockstudio\Templates;

use Blockstudio\Project\ByteOrderMark;
use Timber\Timber;

/**
 * Runs Twig through the site's Timber, with its context, functions and escaping.
 *
 * @internal
 */
final class TimberEngine implements Engine {
	private const HELPERS = array( 'bs_attributes', 'bs_block', 'bs_data_attributes', 'bs_get_group', 'bs_get_scoped_class', 'bs_icon', 'bs_variables', 'blockstudio_placeholder' );

	/** @var list<string> The folders of the render under way. */
	private array $folders = array();

	public function __construct() {
		Timber::init();

		add_filter( 'timber/locations', $this->add_locations( ... ) );
		add_filter( 'timber/twig/functions', $this->add_helpers( ... ) );
	}

	public function render( string $template, array $variables, array $folders ): string {
		$source = (string) file_get_contents( $template ); // phpcs:ignore WordPress.WP.AlternativeFunctions -- A local file.
		$outer  = $this->folders;

		$this->folders = $folders;
		try {
			// By its text and not its name, so that an override's `index.twig` can extend the original's.
			return (string) Timber::compile_string( ByteOrderMark::strip( $source ), array_replace( Timber::context(), $variables ) );
		} finally {
			$this->folders = $outer;
		}
	}

	/**
	 * @param array<int|string, mixed> $locations Twig namespace => folders.
	 * @return array<int|string, mixed>
	 */
	private function add_locations( array $locations ): array {
		if ( $this->folders ) {
			$locations['__main__'] = array_merge( $this->folders, (array) ( $locations['__main__'] ?? array() ) );
		}

		return $locations;
	}

	/**
	 * @param array<string, mixed> $functions
	 * @return array<string, mixed>
	 */
	private function add_helpers( array $functions ): array {
		foreach ( array_filter( self::HELPERS, 'function_exists' ) as $name ) {
			$functions[ $name ] ??= array( 'callable' => $name );
		}

		return $functions;
	}
}
