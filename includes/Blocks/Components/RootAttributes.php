<?php

declare(strict_types=1);

namespace Blockstudio\Blocks\Components;

use Blockstudio\Blocks\Rendering\Render;
use Blockstudio\Markup\Attributes;

/**
 * Gives the element that has `useBlockProps` the classes, styles and id of the block.
 *
 * @internal
 */
final class RootAttributes {
	/** @var array<string, array{array<mixed>, array<string, string|true>}> By block: its last native attributes, and their wrapper. */
	private array $last = array();

	public function apply( Attributes $root, Render $render ): void {
		$wrapper = $this->wrapper( $render );
		$anchor  = $render->attributes['anchor'] ?? '';
		$classes = $root->text( 'class' );

		// WordPress knows no components, and so adds nothing for them.
		if ( $render->type->definition()->is_component && is_string( $render->attributes['className'] ?? null ) ) {
			$classes .= " {$render->attributes['className']}";
		}

		$merged = array(
			'class' => '' === $classes ? $wrapper['class'] ?? '' : $this->distinct_classes( "$classes " . ( $wrapper['class'] ?? '' ) ),
			'style' => isset( $wrapper['style'] ) ? ltrim( rtrim( $root->text( 'style' ), "; \t\n\r" ) . ";{$wrapper['style']}", ';' ) : $root->text( 'style' ),
			'id'    => is_string( $anchor ) && '' !== $anchor ? $anchor : $root->text( 'id' ),
		);

		if ( $render->code?->uses_selector ) {
			$merged['data-assets'] = $render->code->id;
		}

		foreach ( $this->filter( array_diff( $merged, array( '' ) ) + $wrapper, $render ) as $name => $value ) {
			$root->set( (string) $name, $value );
		}
	}

	/**
	 * Block supports depend only on native attributes, so instances that differ only in their fields share the work.
	 *
	 * @return array<string, string|true>
	 */
	private function wrapper( Render $render ): array {
		$name   = $render->type->name;
		$native = $render->attributes;
		unset( $native['blockstudio'] );

		if ( ( $this->last[ $name ][0] ?? null ) !== $native ) {
			$this->last[ $name ] = array( $native, Attributes::parse( get_block_wrapper_attributes() )->values() );
		}

		return $this->last[ $name ][1];
	}

	private function distinct_classes( string $classes ): string {
		return implode( ' ', array_unique( array_diff( explode( ' ', strtr( $classes, "\t\n\r\f", '    ' ) ), array( '' ) ) ) );
	}

	/**
	 * @param array<string, string|true> $values
	 * @return array<string, string|true>
	 */
	private function filter( array $values, Render $render ): array {
		/**
		 * Filters the attributes that are set on a block's root element.
		 *
		 * @param string        $attributes Such as `class="a" id="b"`. An array of name => value may be given back too.
		 * @param WP_Block_Type $type       The block's type.
		 */
		foreach ( array( 'blockstudio/blocks/components/use_block_props/render', 'blockstudio/blocks/components/useblockprops/render' ) as $hook ) {
			if ( has_filter( $hook ) ) {
				$filtered = apply_filters( $hook, ltrim( Attributes::from( $values )->html() ), $render->type ); // phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals -- Named above.
				$values   = ( is_array( $filtered ) ? Attributes::from( $filtered ) : Attributes::parse( (string) $filtered ) )->values();
			}
		}

		return $values;
	}
}
