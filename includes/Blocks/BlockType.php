<?php

declare(strict_types=1);

namespace Blockstudio\Blocks;

use Blockstudio\Fields\FieldSet;
use Blockstudio\Fields\Fields;
use Closure;
use WP_Block_Type;

/**
 * The block type that WordPress and users' filters get.
 *
 * Every request makes one for each block, so `path` and `blockstudio` are filled in only when read.
 * Users may rely on it being a `WP_Block_Type` with those two properties, and on nothing more.
 *
 * @internal
 * @property string               $path        The template's absolute path.
 * @property array<string, mixed> $blockstudio The options under that key of `block.json`.
 */
final class BlockType extends WP_Block_Type {
	private const OPTION_DEFAULTS = array(
		'icon'          => null,
		'component'     => false,
		'conditions'    => array(),
		'transforms'    => array(),
		'refreshOn'     => array(),
		'blockEditor'   => array(),
		'interactivity' => false,
	);

	private ?Definition $loaded_definition = null;

	private ?FieldSet $field_set = null;

	/**
	 * @param array<string, mixed>        $args
	 * @param Closure(string): Definition $load_definition
	 */
	public function __construct( string $name, array $args, private readonly Closure $load_definition, private readonly Fields $field_model ) {
		parent::__construct( $name, $args );
	}

	public function definition(): Definition {
		$this->loaded_definition ??= ( $this->load_definition )( $this->name );

		return $this->loaded_definition;
	}

	public function fields(): FieldSet {
		$this->field_set ??= $this->field_model->normalize( (array) ( $this->blockstudio['attributes'] ?? array() ), $this->reserved_ids() );

		return $this->field_set;
	}

	/** A filter may have changed `blockstudio['attributes']` after the fields were first used. */
	public function forget_fields(): void {
		$this->field_set = null;
	}

	/** @return list<string> */
	public function reserved_ids(): array {
		return NativeAttributes::of_supports( (array) $this->supports );
	}

	/**
	 * Gives a reference, so that `$type->blockstudio['icon'] = …` works on the first access too.
	 *
	 * @param string $name
	 */
	public function &__get( $name ): mixed {
		if ( 'path' === $name ) {
			$this->path = $this->definition()->template;
			return $this->path;
		}
		if ( 'blockstudio' === $name ) {
			$this->blockstudio = $this->options();
			return $this->blockstudio;
		}

		$value = parent::__get( $name );

		return $value;
	}

	/** @param string $name */
	public function __isset( $name ): bool {
		return 'path' === $name || 'blockstudio' === $name || parent::__isset( $name );
	}

	/** @return array<string, mixed> Leaves out our collaborators, which would bury a `print_r()`. */
	public function __debugInfo(): array {
		$lazy = array(
			'path'        => $this->path,
			'blockstudio' => $this->blockstudio,
		);

		return array_diff_key( get_object_vars( $this ), array_flip( array( 'loaded_definition', 'field_set', 'load_definition', 'field_model', 'render_callback' ) ) ) + $lazy;
	}

	/** @return array<string, mixed> */
	private function options(): array {
		$json    = $this->definition()->json;
		$options = $json['blockstudio'] + self::OPTION_DEFAULTS;

		$options['attributes'] = $this->field_model->declare_fields( is_array( $options['attributes'] ?? null ) ? $options['attributes'] : array(), $json );

		return $options;
	}
}
