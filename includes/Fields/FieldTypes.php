<?php

declare(strict_types=1);

namespace Blockstudio\Fields;

use Blockstudio\Fields\UserTypes\UserTypes;
use Blockstudio\Fields\UserTypes\ValuelessField;

/**
 * The field types by name: our own, each with the class that does its work, and the site's, whose values pass as they are saved.
 *
 * @internal
 */
final class FieldTypes {
	private const BUILT_IN = array(
		'attributes' => Types\AttributesField::class,
		'block'      => Types\BlockField::class,
		'checkbox'   => Types\CheckboxField::class,
		'classes'    => Types\ClassesField::class,
		'code'       => Types\CodeField::class,
		'color'      => Types\ColorField::class,
		'date'       => Types\DateField::class,
		'datetime'   => Types\DateTimeField::class,
		'files'      => Types\FilesField::class,
		'gradient'   => Types\GradientField::class,
		'group'      => Types\GroupField::class,
		'html-tag'   => Types\HtmlTagField::class,
		'icon'       => Types\IconField::class,
		'link'       => Types\LinkField::class,
		'message'    => Types\MessageField::class,
		'number'     => Types\NumberField::class,
		'radio'      => Types\RadioField::class,
		'range'      => Types\RangeField::class,
		'repeater'   => Types\RepeaterField::class,
		'richtext'   => Types\RichTextField::class,
		'select'     => Types\SelectField::class,
		'tabs'       => Types\TabsField::class,
		'text'       => Types\TextField::class,
		'textarea'   => Types\TextareaField::class,
		'toggle'     => Types\ToggleField::class,
		'token'      => Types\TokenField::class,
		'unit'       => Types\UnitField::class,
		'wysiwyg'    => Types\WysiwygField::class,
	);

	private ?UserTypes $user_types = null;

	public function user_types(): UserTypes {
		return $this->user_types ??= new UserTypes();
	}

	/** @return list<string> */
	public function names(): array {
		return array( ...array_keys( self::BUILT_IN ), ...$this->user_types()->names() );
	}

	/** @return class-string<Field>|null Null for an unknown type. */
	public function class_of( string $name ): ?string {
		return self::BUILT_IN[ $name ] ?? match ( $this->user_types()->get( $name )?->holds_value() ) {
			true  => Field::class,
			false => ValuelessField::class,
			null  => null,
		};
	}

	/** The default of fields of this type that have none of their own. */
	public function default_of( string $name ): mixed {
		return isset( self::BUILT_IN[ $name ] ) ? null : $this->user_types()->get( $name )?->definition['default'] ?? null;
	}
}
