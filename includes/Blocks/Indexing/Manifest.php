<?php

declare(strict_types=1);

namespace Blockstudio\Blocks\Indexing;

use Blockstudio\Project\InvalidFile;
use Blockstudio\Project\Json\JsonLines;
use Blockstudio\Project\Problem;
use Blockstudio\Project\Suggestion;

/**
 * A `block.json` as it was written, and what kind of thing it declares.
 *
 * @internal
 */
final class Manifest {
	/** @param array<mixed> $json */
	public function __construct( private readonly string $file, public readonly array $json ) {}

	/** Whether it is WordPress's own kind of block, as create-block writes it. */
	public function is_ordinary(): bool {
		return false === ( $this->json['blockstudio'] ?? false );
	}

	public function is_extension(): bool {
		return ! empty( $this->options()['extend'] );
	}

	public function is_override(): bool {
		return ! empty( $this->options()['override'] );
	}

	/** Whether WordPress can read the file itself: UTF-8 with no byte-order mark, comment or trailing comma. */
	public function is_plain_json(): bool {
		return is_array( json_decode( (string) file_get_contents( $this->file ), true ) ); // phpcs:ignore WordPress.WP.AlternativeFunctions -- A local file.
	}

	/** @return array<mixed> */
	public function options(): array {
		return is_array( $this->json['blockstudio'] ?? null ) ? $this->json['blockstudio'] : array();
	}

	/** @throws InvalidFile If WordPress would refuse the name. */
	public function name(): string {
		$name = $this->json['name'] ?? null;
		// WordPress cannot read back a saved block whose name starts with a digit. A component is never saved.
		$part = empty( $this->options()['component'] ) && ! $this->is_override() ? '[a-z][a-z0-9-]*' : '[a-z0-9-]+';
		if ( is_string( $name ) && preg_match( "~^$part/$part$~D", $name ) ) {
			return $name;
		}

		throw new InvalidFile(
			new Problem(
				'invalid_name',
				is_string( $name )
					/* translators: %s: A block name. */
					? sprintf( __( '"%s" is not a valid block name.', 'blockstudio' ), $name )
					: __( 'This block has no name.', 'blockstudio' ),
				sprintf(
					/* translators: %s: A block name. */
					__( 'Give it a namespace and a name, each a lower-case letter and then letters, digits or dashes, such as "name": "%s".', 'blockstudio' ),
					$this->valid_name_like( is_string( $name ) ? $name : '' )
				),
				$this->file,
				$this->line( '/name' )
			)
		);
	}

	/** @throws InvalidFile If the `blockstudio` key is there but misspelt, which would give a block without fields or output. */
	public function refuse_misspelt_marker(): void {
		foreach ( array_map( 'strval', array_keys( $this->json ) ) as $key ) {
			if ( 'blockstudio' !== $key && null !== Suggestion::nearest( $key, array( 'blockstudio' ) ) ) {
				throw new InvalidFile(
					new Problem(
						'unknown_key',
						/* translators: %s: A key in a JSON file. */
						sprintf( __( 'Unknown key "%s".', 'blockstudio' ), $key ),
						/* translators: %s: The right spelling. */
						sprintf( __( 'Did you mean "%s"?', 'blockstudio' ), 'blockstudio' ),
						$this->file,
						$this->line( "/$key" ),
						$this->name()
					)
				);
			}
		}
	}

	public function missing_template(): Problem {
		return new Problem(
			'missing_template',
			/* translators: %s: A block name. */
			sprintf( __( 'The block "%s" has no template, so it is not registered.', 'blockstudio' ), $this->name() ),
			__( 'Add index.php, index.twig or index.blade.php beside this file.', 'blockstudio' ),
			$this->file,
			$this->line( '/name' ),
			$this->name()
		);
	}

	/** @return array<string, string> Plugin slug => version constraint, or ''. */
	public function plugin_dependencies(): array {
		$dependencies = array();

		foreach ( (array) ( $this->options()['pluginDependencies'] ?? array() ) as $key => $value ) {
			if ( is_string( $key ) ) {
				$constraint           = is_array( $value ) ? $value['version'] ?? '' : $value;
				$dependencies[ $key ] = is_string( $constraint ) || is_numeric( $constraint ) ? trim( (string) $constraint ) : '';
			} elseif ( is_string( $value ) && '' !== $value ) {
				$dependencies[ $value ] = '';
			}
		}

		return $dependencies;
	}

	private function valid_name_like( string $name ): string {
		$slug  = static fn( string $part ): string => trim( (string) preg_replace( array( '/[^a-z0-9]+/', '/^-?(?=\d)/' ), array( '-', 'block-' ), strtolower( remove_accents( $part ) ) ), '-' );
		$parts = array_values( array_filter( array_map( $slug, explode( '/', '' === $name ? basename( dirname( $this->file ) ) : $name, 2 ) ) ) );

		return implode( '/', array_pad( $parts ? $parts : array( 'block' ), -2, 'theme' ) );
	}

	private function line( string $pointer ): int {
		return JsonLines::of( $this->file )->line( $pointer );
	}
}
