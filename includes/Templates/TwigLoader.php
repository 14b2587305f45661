<?php

declare(strict_types=1);

namespace Blockstudio\Templates;

use Blockstudio\Project\ByteOrderMark;
use Blockstudio\Project\FileSignature;
use Blockstudio\Project\Paths;
use Twig\Error\LoaderError;
use Twig\Loader\LoaderInterface;
use Twig\Source;

// phpcs:disable WordPress.NamingConventions.ValidFunctionName -- Twig's names.

/**
 * Finds Twig templates in the folders of the render under way.
 *
 * Many blocks have an `index.twig`, so a compiled template is keyed by its path and its state.
 *
 * @internal
 */
final class TwigLoader implements LoaderInterface {
	/** @var list<string> */
	public array $folders = array();

	/** @var array<string, true> The only absolute paths that are valid names. */
	private array $entry_files = array();

	/** @var array<string, string> Path => signature, which is empty for a missing file. */
	private array $signatures = array();

	public function name_of( string $template ): string {
		$this->entry_files[ $template ] = true;

		return $template;
	}

	/** @throws LoaderError If no folder has it. */
	public function path( string $name ): string {
		return $this->find( $name ) ?? throw new LoaderError(
			/* translators: 1: A file name. 2: A list of folders. */
			sprintf( __( 'There is no template "%1$s" in %2$s.', 'blockstudio' ), $name, implode( ', ', array_map( Paths::display( ... ), array_unique( $this->folders ) ) ) )
		);
	}

	public function getSourceContext( string $name ): Source {
		$path = $this->path( $name );
		$code = (string) file_get_contents( $path ); // phpcs:ignore WordPress.WP.AlternativeFunctions -- A local file.

		return new Source( ByteOrderMark::strip( $code ), $name, $path );
	}

	public function getCacheKey( string $name ): string {
		$path = $this->path( $name );

		return "$path:{$this->signatures[ $path ]}";
	}

	/** A changed file has another key, so whatever is cached under this one is fresh. */
	public function isFresh( string $name, int $time ): bool {
		return $this->exists( $name );
	}

	public function exists( string $name ): bool {
		return null !== $this->find( $name );
	}

	private function find( string $name ): ?string {
		foreach ( isset( $this->entry_files[ $name ] ) ? array( $name ) : $this->candidates( $name ) as $path ) {
			$this->signatures[ $path ] ??= FileSignature::of( $path );
			if ( '' !== $this->signatures[ $path ] ) {
				return $path;
			}
		}

		return null;
	}

	/** @return list<string> A name may come from a field, so none leads out of the folders. */
	private function candidates( string $name ): array {
		$paths = array();
		foreach ( $this->folders as $folder ) {
			$path = Paths::normalize( "$folder/$name" );
			if ( array_filter( $this->folders, static fn( string $allowed ): bool => null !== Paths::below( Paths::normalize( $allowed ), $path ) ) ) {
				$paths[] = $path;
			}
		}

		return $paths;
	}
}
