<?php

declare(strict_types=1);

namespace Blockstudio\Editor;

use Blockstudio\Fields\ConditionGlobals;
use Blockstudio\Fields\Lists;

/**
 * Carries the globals of conditions to the editor, which cannot call PHP. So each distinct rule that names
 * a callable is answered here, and from then on names its answer as a global of its own.
 *
 * @internal
 */
final class ConditionData {
	/** @var array<string> */
	private readonly array $fixed;

	/** @var array<string, string|null> */
	private array $answers = array();

	public function __construct( private readonly ConditionGlobals $globals ) {
		$this->fixed = $globals->fixed();
	}

	/**
	 * @param array<mixed> $block A `BlockDefinition` of src/editor/server-data.ts.
	 * @return array<mixed>
	 */
	public function answer_block( array $block ): array {
		if ( ! $this->globals->has_callables() ) {
			return $block;
		}

		return array( 'fields' => $this->answer_fields( $block['fields'] ) ) + Lists::map_rules( $block, $this->answer( ... ) );
	}

	/** @return array<string> With the answers so far. */
	public function values(): array {
		return $this->fixed + array_filter( $this->answers, 'is_string' );
	}

	/**
	 * @param array<mixed> $fields
	 * @return array<mixed>
	 */
	private function answer_fields( array $fields ): array {
		return Lists::map( $fields, fn( array $field ): array => Lists::map_children( Lists::map_rules( $field, $this->answer( ... ) ), $this->answer_fields( ... ) ) );
	}

	/**
	 * @param array<mixed> $rule
	 * @return array<mixed>
	 */
	private function answer( array $rule ): array {
		if ( ! is_string( $rule['type'] ?? null ) || isset( $this->fixed[ $rule['type'] ] ) ) {
			return $rule;
		}

		$name = $rule['type'] . '#' . hash( 'xxh64', (string) wp_json_encode( $rule ) );
		if ( ! array_key_exists( $name, $this->answers ) ) {
			$this->answers[ $name ] = $this->globals->value_for( $rule );
		}

		return null === $this->answers[ $name ] ? $rule : array( 'type' => $name ) + $rule;
	}
}
