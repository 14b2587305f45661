<?php

declare(strict_types=1);

namespace Blockstudio\Blocks\Components;

use Blockstudio\Blocks\Rendering\Mode;
use Blockstudio\Blocks\Rendering\Render;
use Blockstudio\Markup\Attributes;
use Blockstudio\Markup\Scanner;

/**
 * The HTML that `<InnerBlocks />` and `<RichText />` stand for.
 *
 * @internal
 */
final class Elements {
	public function inner_blocks( Attributes $attributes, Render $render, bool $is_root ): string {
		/**
		 * Filters the rendered children of a block.
		 *
		 * @param string        $children The HTML inside the wrapper.
		 * @param WP_Block_Type $type     The block's type.
		 */
		$children = apply_filters( 'blockstudio/blocks/components/inner_blocks/render', $render->children, $render->type );
		$children = (string) apply_filters( 'blockstudio/blocks/components/innerblocks/render', $children, $render->type );

		/**
		 * Filters whether the children get a wrapper element on the front end.
		 *
		 * @param bool          $is_wrapped True by default.
		 * @param WP_Block_Type $type       The block's type.
		 */
		$is_wrapped = apply_filters( 'blockstudio/blocks/components/inner_blocks/frontend/wrap', true, $render->type );
		if ( ! apply_filters( 'blockstudio/blocks/components/innerblocks/frontend/wrap', $is_wrapped, $render->type ) ) {
			return $children;
		}

		if ( ! $is_root ) {
			$this->receive_layout( $attributes, $render );
		}

		return $this->element( Component::InnerBlocks, 'div', $attributes, $children );
	}

	/** @param array<string, mixed> $values The template's `$a`. */
	public function rich_text( Attributes $attributes, Render $render, array $values ): string {
		$text = $this->text_at( $attributes->text( 'attribute' ), $values );
		if ( '' === $text ) {
			return '';
		}

		if ( Mode::FrontEnd === $render->mode ) {
			/**
			 * Filters the value that a RichText prints.
			 *
			 * @param string        $text The HTML inside the element.
			 * @param WP_Block_Type $type The block's type.
			 */
			$text = apply_filters( 'blockstudio/blocks/components/rich_text/render', $text, $render->type );
			$text = (string) apply_filters( 'blockstudio/blocks/components/richtext/render', $text, $render->type );
		}

		return $this->element( Component::RichText, 'p', $attributes, $text );
	}

	/**
	 * WordPress puts the classes of the layout support on the element that the saved markup opens just
	 * before the children. Ours saves none, so we tell it which element that would have been.
	 */
	private function receive_layout( Attributes $attributes, Render $render ): void {
		$supports = (array) $render->type->supports;
		if ( null === $render->block || ( empty( $supports['layout'] ) && empty( $supports['__experimentalLayout'] ) ) ) {
			return;
		}

		$class = wp_get_block_default_classname( $render->type->name ) . '__inner-blocks';
		$attributes->set( 'class', trim( "{$attributes->text( 'class' )} $class" ) );

		$render->block->parsed_block['innerContent'] = array( "<div class=\"$class\">", ...$render->block->parsed_block['innerContent'] ?? array(), '</div>' );
	}

	/**
	 * @param string               $path Such as `title` or `rows[0].title`.
	 * @param array<string, mixed> $values
	 */
	private function text_at( string $path, array $values ): string {
		$value = $values;
		foreach ( array_key_exists( $path, $values ) ? array( $path ) : explode( '.', str_replace( array( '[', ']' ), array( '.', '' ), $path ) ) as $key ) {
			$value = is_array( $value ) ? $value[ $key ] ?? null : null;
		}

		return is_string( $value ) || is_int( $value ) || is_float( $value ) ? (string) $value : '';
	}

	private function element( Component $component, string $default_tag, Attributes $attributes, string $html ): string {
		$tag = trim( $attributes->text( 'tag' ) );
		// The tag may come from a field. Inside `script` or `style`, a harmless text would become code.
		$tag = preg_match( '/^[a-z][a-z0-9-]*$/iD', $tag ) && ! Scanner::holds_raw_text( $tag ) ? $tag : $default_tag;

		$attributes->remove( ...$component->props() );

		return "<$tag{$attributes->html()}>$html</$tag>";
	}
}
