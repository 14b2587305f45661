<?php

declare(strict_types=1);

namespace Blockstudio\Blocks;

/**
 * One folder that contributes to a block: the original, or an override.
 *
 * @internal
 */
final class Source {
	public readonly string $dir;

	/** The template's path, or '' if the folder has none. */
	public readonly string $template;

	/** @var array<mixed> */
	public readonly array $json;

	public function __construct( public readonly Instance $instance, string $relative ) {
		$details = $instance->index->details( "block:$relative" );

		$this->dir      = rtrim( "{$instance->index->root}/$relative", '/' );
		$this->template = isset( $details['template'] ) ? "{$this->dir}/{$details['template']}" : '';
		$this->json     = $details['json'] ?? array();
	}

	/** @return array<mixed> */
	public function options(): array {
		return is_array( $this->json['blockstudio'] ?? null ) ? $this->json['blockstudio'] : array();
	}
}
