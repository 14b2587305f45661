<?php

declare(strict_types=1);

namespace Blockstudio\Fields;

/**
 * The field types by name. A type's `class` does its work; without one, values pass as they are saved.
 *
 * @internal
 * @phpstan-type TypeDefinition array{class?: class-string<Field>, default?: mixed}
 */
final class FieldTypes {
	private const BUILT_IN = array(
		'attributes' => array( 'class' => Types\AttributesField::class ),
		'block'      => array( 'class' => Types\BlockField::class ),
		'checkbox'   => array( 'class' => Types\CheckboxField::class ),
		'classes'    => array( 'class' => Types\ClassesField::class ),
		'code'       => array( 'class' => Types\CodeField::class ),
		'color'      => array( 'class' => Types\ColorField::class ),
		'date'       => array( 'class' => Types\DateField::class ),
		'datetime'   => array( 'class' => Types\DateTimeField::class ),
		'files'      => array( 'class' => Types\FilesField::class ),
		'gradient'   => array( 'class' => Types\GradientField::class ),
		'group'      => array( 'class' => Types\GroupField::class ),
		'html-tag'   => array( 'class' => Types\HtmlTagField::class ),
		'icon'       => array( 'class' => Types\IconField::class ),
		'link'       => array( 'class' => Types\LinkField::class ),
		'message'    => array( 'class' => Types\MessageField::class ),
		'number'     => array( 'class' => Types\NumberField::class ),
		'radio'      => array( 'class' => Types\RadioField::class ),
		'range'      => array( 'class' => Types\RangeField::class ),
		'repeater'   => array( 'class' => Types\RepeaterField::class ),
		'richtext'   => array( 'class' => Types\RichTextField::class ),
		'select'     => array( 'class' => Types\SelectField::class ),
		'tabs'       => array( 'class' => Types\TabsField::class ),
		'text'       => array( 'class' => Types\TextField::class ),
		'textarea'   => array( 'class' => Types\TextareaField::class ),
		'toggle'     => array( 'class' => Types\ToggleField::class ),
		'token'      => array( 'class' => Types\TokenField::class ),
		'unit'       => array( 'class' => Types\UnitField::class ),
		'wysiwyg'    => array( 'class' => Types\WysiwygField::class ),
	);

	/** @var array<string, TypeDefinition> */
	private array $types = self::BUILT_IN;

	/**
	 * @param TypeDefinition $definition
	 * @return bool False if the name is taken.
	 */
	public function register( string $name, array $definition ): bool {
		if ( null !== $this->class_of( $name ) ) {
			return false;
		}

		$this->types[ $name ] = $definition;

		return true;
	}

	/** @return list<string> */
	public function names(): array {
		return array_keys( $this->types );
	}

	/** @return class-string<Field>|null Null for an unknown type. */
	public function class_of( string $name ): ?string {
		if ( isset( $this->types[ $name ] ) ) {
			return $this->types[ $name ]['class'] ?? Field::class;
		}

		return str_starts_with( $name, 'custom/' ) ? Types\PendingContainer::class : null;
	}

	/** The default of fields of this type that have none of their own. */
	public function default_of( string $name ): mixed {
		return $this->types[ $name ]['default'] ?? null;
	}
}
