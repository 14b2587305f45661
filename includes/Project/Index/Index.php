<?php

declare(strict_types=1);

namespace Blockstudio\Project\Index;

use Closure;

/**
 * What one root folder holds: a table of contents, and details that load on demand.
 *
 * @internal
 */
final class Index {
	/**
	 * @param array<string, array<string, mixed>> $sections
	 * @param Closure(string): array<mixed>       $load_details
	 */
	public function __construct(
		public readonly string $root,
		private readonly array $sections,
		private readonly Closure $load_details,
	) {}

	public static function from_draft( string $root, Draft $draft ): self {
		return new self( $root, $draft->sections, static fn( string $key ): array => $draft->details[ $key ] ?? array() );
	}

	/** @return array<string, mixed> */
	public function section( string $name ): array {
		return $this->sections[ $name ] ?? array();
	}

	/** @return array<mixed> Empty if the file behind the key went away during this request. */
	public function details( string $key ): array {
		return ( $this->load_details )( $key );
	}
}
