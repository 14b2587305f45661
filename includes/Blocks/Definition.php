<?php

declare(strict_types=1);

namespace Blockstudio\Blocks;

use Blockstudio\Fields\Fields;
use Blockstudio\Project\Paths;

/**
 * A block's files, with its overrides laid over them.
 *
 * @internal
 */
final class Definition {
	private ?string $url = null;

	/**
	 * @param string       $template      Empty if the block's files went away during this request.
	 * @param string       $template_root The instance folder that holds the template.
	 * @param array<mixed> $json          Its `blockstudio` key is always an array.
	 * @param list<string> $override_dirs
	 */
	private function __construct(
		public readonly string $name,
		public readonly string $instance,
		public readonly string $dir,
		public readonly string $json_file,
		public readonly string $template,
		public readonly string $template_root,
		public readonly array $json,
		public readonly bool $is_component,
		public readonly array $override_dirs,
	) {}

	/** @param list<Source> $overrides In the order of the scan. */
	public static function merge( string $name, Source $original, array $overrides, Fields $fields ): self {
		$json     = $original->json;
		$options  = $original->options();
		$template = $original;

		foreach ( $overrides as $override ) {
			$changes = $override->options();
			if ( is_array( $changes['attributes'] ?? null ) ) {
				$changes['attributes'] = $fields->merge( (array) ( $options['attributes'] ?? array() ), $changes['attributes'] );
			}
			unset( $changes['override'] );

			$json     = array_replace( $json, $override->json );
			$options  = array_replace( $options, $changes );
			$template = '' === $override->template ? $template : $override;
		}

		$json['blockstudio'] = $options;

		return new self(
			$name,
			$original->instance->name,
			$original->dir,
			"{$original->dir}/block.json",
			$template->template,
			$template->instance->index->root,
			$json,
			! empty( $options['component'] ),
			array_column( $overrides, 'dir' )
		);
	}

	/** Empty for a folder that the web server does not serve. */
	public function url(): string {
		$this->url ??= Paths::url( $this->dir ) ?? '';

		return $this->url;
	}
}
