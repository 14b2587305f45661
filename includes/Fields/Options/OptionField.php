<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Options;

use Blockstudio\Fields\Field;
use Blockstudio\Fields\Items;
use Blockstudio\Fields\Options\Populate\Source;

/**
 * A field with written `options`, to which `populate` may add.
 *
 * Its default and its definition for the editor are made without populating, since every editor screen needs them.
 *
 * @internal
 * @phpstan-import-type Option from OptionList
 */
abstract class OptionField extends Field {
	/** @var list<string> The types of `populate` that it takes. */
	protected const POPULATE = array();

	/** Whether a value must be one of the options. */
	protected const IS_CLOSED = false;

	/** @var list<string> The members of a populated option that its control needs. */
	protected const OFFERED_MEMBERS = array( 'value', 'label', 'disabled', 'innerBlocks', 'formerValue' );

	private ?OptionList $options = null;

	private ?Source $source = null;

	public static function check( array $definition ): iterable {
		return OptionChecks::check( $definition, static::POPULATE, static::IS_CLOSED );
	}

	/** The written options. */
	public function options(): OptionList {
		return $this->options ??= new OptionList( $this->definition['options'] ?? null );
	}

	public function source(): ?Source {
		$populate = $this->definition['populate'] ?? null;
		if ( null !== $this->source || ! is_array( $populate ) || ! in_array( $populate['type'] ?? null, static::POPULATE, true ) ) {
			return $this->source;
		}

		$class    = Source::class_of( $populate );
		$presets  = array( ...Items::values( $this->definition['default'] ?? null ), ...Items::values( $this->definition['fallback'] ?? null ) );
		$populate = in_array( 'fetch', static::POPULATE, true ) ? $populate : array( 'fetch' => false ) + $populate;

		$this->source = null === $class ? null : new $class( $populate, $presets );

		return $this->source;
	}

	public function for_editor(): array {
		$field = array(
			'options'      => $this->options()->all(),
			'optionSource' => $this->source()?->for_editor(),
		) + parent::for_editor();

		return array_filter( $field, static fn( mixed $value ): bool => null !== $value );
	}

	/**
	 * @param Option $option
	 * @return array<mixed>
	 */
	public function option_for_editor( array $option ): array {
		return array_intersect_key( $option, array_flip( static::OFFERED_MEMBERS ) );
	}
}
