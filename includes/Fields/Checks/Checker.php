<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Checks;

use Blockstudio\Fields\Field;
use Blockstudio\Fields\FieldTypes;
use Blockstudio\Fields\Finding;
use Blockstudio\Fields\Normalizer;
use Blockstudio\Fields\Reuse\Expander;
use Blockstudio\Fields\Types\GroupField;
use Blockstudio\Fields\Types\TabsField;
use Blockstudio\Fields\Validation\Rules;
use Blockstudio\Project\Limit;

/**
 * Walks a written field list and says what the Normalizer will skip or read differently than meant.
 *
 * Each step gives pointers relative to the part that it was handed.
 *
 * @internal
 */
final class Checker {
	private const TAB_KEYS = array(
		'id'         => 'text',
		'key'        => 'text',
		'title'      => 'text',
		'label'      => 'text',
		'attributes' => 'list',
		'conditions' => 'list',
	);

	public function __construct( private readonly FieldTypes $types, private readonly Expander $expander ) {}

	/**
	 * @param array<mixed> $written
	 * @param list<string> $reserved_ids
	 * @return list<Finding>
	 */
	public function check( array $written, array $reserved_ids ): array {
		return iterator_to_array( $this->fields( $written, new IdChecks( $reserved_ids ), '' ), false );
	}

	/** @return \Generator<Finding> */
	private function fields( mixed $definitions, IdChecks $ids, string $prefix ): \Generator {
		$references = new ReferenceChecks( $this->expander, $this->field( ... ), $ids, $prefix );

		foreach ( is_array( $definitions ) ? $definitions : array() as $index => $definition ) {
			yield from self::below( Finding::pointer_to( $index ), $references->check( $definition ) ?? $this->field( $definition, $ids, $prefix ) );
		}
	}

	/** @return iterable<Finding> */
	private function field( mixed $definition, IdChecks $ids, string $prefix ): iterable {
		if ( ! is_array( $definition ) ) {
			yield new Finding( 'invalid_field', __( 'This entry is not a field, so it is skipped.', 'blockstudio' ), __( 'Write an object such as {"id": "title", "type": "text"}.', 'blockstudio' ) );
			return;
		}

		$type  = $definition['type'] ?? null;
		$class = is_string( $type ) ? $this->types->class_of( $type ) : null;
		if ( null === $class ) {
			yield $this->unknown_type( $type );
			return;
		}

		if ( $class::HOLDS_VALUE ) {
			yield from $ids->claim( $prefix, Normalizer::written_id( $definition ) );
		}
		yield from KeyChecks::check( $definition, ( $class::KEYS ?? array() ) + KeyChecks::SHARED, null === $class::KEYS );
		yield from ConditionChecks::check( $definition['conditions'] ?? null );
		yield from Rules::check( $definition );
		yield from $class::check( $definition );
		yield from $this->children( $class, $definition, $ids, $prefix );
	}

	/**
	 * @param class-string<Field> $type_class
	 * @param array<mixed>        $definition
	 * @return iterable<Finding>
	 */
	private function children( string $type_class, array $definition, IdChecks $ids, string $prefix ): iterable {
		$id       = Normalizer::written_id( $definition );
		$children = $definition['attributes'] ?? null;

		return match ( true ) {
			$type_class::HOLDS_ROWS           => $this->rows( $children, $ids->row_depth + 1 ),
			TabsField::class === $type_class  => $this->tabs( $definition, $ids, $prefix ),
			GroupField::class === $type_class => self::below( '/attributes', $this->fields( $children, $ids, '' === $id ? $prefix : "{$prefix}{$id}_" ) ),
			default                           => array(),
		};
	}

	/** @return iterable<Finding> */
	private function rows( mixed $children, int $depth ): iterable {
		$limit = Limit::RepeaterDepth;
		if ( $depth <= $limit->get() ) {
			yield from self::below( '/attributes', $this->fields( $children, new IdChecks( array(), $depth ), '' ) );
			return;
		}

		yield new Finding(
			'repeater_too_deep',
			/* translators: %d: a number of levels. */
			sprintf( __( 'Repeaters nest at most %d deep, so this one is skipped.', 'blockstudio' ), $limit->get() ),
			/* translators: %s: the name of a filter. */
			sprintf( __( 'Nest fewer repeaters, or raise the limit with the filter %s.', 'blockstudio' ), $limit->filter() )
		);
	}

	/**
	 * @param array<mixed> $definition
	 * @return iterable<Finding>
	 */
	private function tabs( array $definition, IdChecks $ids, string $prefix ): iterable {
		if ( $ids->row_depth > 0 ) {
			yield new Finding( 'tabs_in_repeater', __( 'Tabs do not work inside a repeater, so their fields are skipped.', 'blockstudio' ), __( 'Use groups in the rows.', 'blockstudio' ), '/type' );
		} elseif ( is_array( $definition['tabs'] ?? null ) ) {
			foreach ( $definition['tabs'] as $index => $tab ) {
				yield from self::below( '/tabs' . Finding::pointer_to( $index ), $this->tab( $tab, $ids, $prefix ) );
			}
		} else {
			yield from self::below( '/attributes', $this->fields( $definition['attributes'] ?? null, $ids, $prefix ) );
		}
	}

	/** @return iterable<Finding> */
	private function tab( mixed $tab, IdChecks $ids, string $prefix ): iterable {
		if ( ! is_array( $tab ) ) {
			yield new Finding( 'invalid_field', __( 'This entry is not a tab, so it is skipped.', 'blockstudio' ), __( 'Write an object with a "title" and "attributes".', 'blockstudio' ) );
			return;
		}

		yield from KeyChecks::check( $tab, self::TAB_KEYS );
		yield from ConditionChecks::check( $tab['conditions'] ?? null );
		yield from self::below( '/attributes', $this->fields( $tab['attributes'] ?? null, $ids, $prefix ) );
	}

	private function unknown_type( mixed $type ): Finding {
		/* translators: %s: a list of field types. */
		$advice = sprintf( __( 'Set "type" to one of: %s.', 'blockstudio' ), implode( ', ', $this->types->names() ) );
		if ( ! is_string( $type ) ) {
			return new Finding( 'missing_field_type', __( 'This field has no type, so it is skipped.', 'blockstudio' ), $advice );
		}

		/* translators: %s: a field type. */
		$message = sprintf( __( 'The field type "%s" is not known, so the field is skipped.', 'blockstudio' ), $type );
		$advice  = str_contains( $type, '/' ) ? __( 'Register it with bs_register_field_type(), under a name in lower case such as "acme/star-rating".', 'blockstudio' ) : $advice;
		$known   = array( ...$this->types->names(), ...array_map( static fn( string $name ): string => "custom/$name", $this->expander->sources->library->names() ) );

		return new Finding( 'unknown_field_type', $message, DidYouMean::or_else( in_array( "custom/$type", $known, true ) ? "custom/$type" : $type, $known, $advice ), '/type' );
	}

	/**
	 * @param iterable<Finding> $findings
	 * @return iterable<Finding>
	 */
	private static function below( string $pointer, iterable $findings ): iterable {
		foreach ( $findings as $finding ) {
			yield $finding->below( $pointer );
		}
	}
}
