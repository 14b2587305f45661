<?php
/**
 * The functions that themes call. Each takes an empty field (`false`) without complaint.
 *
 * @package Blockstudio
 */

declare(strict_types=1);

use Blockstudio\Assets\ScopedClass;
use Blockstudio\Blocks\BlockValidator;
use Blockstudio\Installation;
use Blockstudio\Plugin;
use Blockstudio\Templates\Helpers\Placeholder;
use Blockstudio\Templates\Helpers\ValueMarkup;

// phpcs:disable WordPress.Security.EscapeOutput -- Each function that prints has a twin that escapes.

function blockstudio(): Installation {
	return new Installation();
}

/**
 * A block or component as HTML, or '' for an unknown name.
 *
 *     bs_block( [ 'name' => 'acme/card', 'data' => [ 'title' => 'Hi' ], 'content' => '<p>More</p>' ] );
 *
 * @param mixed $block A name, or an array: `name` (or `id`), `data` (or `attributes`) and `content`.
 */
function bs_block( mixed $block ): string {
	return Plugin::instance()->renderer()->render_call( $block ) ?? '';
}

/**
 * Prints what `bs_block()` gives.
 *
 * @return false|null False for an unknown name. Never true, which `echo` would print.
 */
function bs_render_block( mixed $block ): ?bool {
	$html = Plugin::instance()->renderer()->render_call( $block );
	echo $html;

	return null === $html ? false : null;
}

/** @return false|null */
function blockstudio_render_block( mixed $block ): ?bool {
	return bs_render_block( $block );
}

/**
 * The values of a block that break `required`, `min`, `max` or `pattern`. Conditions and bindings refer to the current post.
 *
 *     bs_validate_block( $parsed['blockName'], $parsed['attrs'] );
 *
 * @param mixed $attributes As in the block's comment, or plain field values.
 * @return list<array{code: string, path: string, source: string, message: string, value: mixed, expected: mixed}>|null Null if the block is not ours.
 */
function bs_validate_block( mixed $name, mixed $attributes = array() ): ?array {
	return is_string( $name ) ? ( new BlockValidator( Plugin::instance()->catalog ) )->findings( $name, is_array( $attributes ) ? $attributes : array(), get_post() ) : null;
}

/** `data-top-gap="2rem" ` for each value that is not empty. `$only` lists the keys to take. */
function bs_attributes( mixed $values, mixed $only = array() ): string {
	return ValueMarkup::data_attributes( $values, $only );
}

function bs_render_attributes( mixed $values, mixed $only = array() ): void {
	echo bs_attributes( $values, $only );
}

/** `--top-gap: 2rem;` for each value that is not empty, for a `style` attribute. */
function bs_variables( mixed $values, mixed $only = array() ): string {
	return ValueMarkup::css_variables( $values, $only );
}

function bs_render_variables( mixed $values, mixed $only = array() ): void {
	echo bs_variables( $values, $only );
}

/** The rows of an `attributes` field as HTML attributes, each with a space before it. */
function bs_data_attributes( mixed $pairs ): string {
	return ValueMarkup::pairs( $pairs );
}

function bs_render_data_attributes( mixed $pairs ): void {
	echo bs_data_attributes( $pairs );
}

/** The SVG for `[ 'set' => 'heroicons', 'subSet' => 'outline', 'icon' => 'bolt' ]`, or '' for an unknown icon. */
function bs_icon( mixed $icon ): string {
	return Plugin::instance()->icons()->svg( $icon );
}

function bs_render_icon( mixed $icon ): void {
	echo bs_icon( $icon );
}

/**
 * The values of a group, without its prefix: `cta_text` becomes `text`.
 *
 * @return array<string, mixed>
 */
function bs_get_group( mixed $values, string $id ): array {
	$group = array();
	foreach ( is_array( $values ) ? $values : array() as $key => $value ) {
		if ( str_starts_with( (string) $key, "{$id}_" ) ) {
			$group[ substr( (string) $key, strlen( $id ) + 1 ) ] = $value;
		}
	}

	return $group;
}

/**
 * Adds a field type. Call it before blocks are used: in `functions.php`, an init file or on `init`.
 *
 *     bs_register_field_type( 'acme/rating', [ 'attribute' => 'number', 'default' => 3, 'editor_script' => 'acme-rating' ] );
 *
 * @param mixed $name       `namespace/type`, in lower case with dashes. `custom/` and `blockstudio/` are reserved.
 * @param mixed $definition An array: `attribute`, `default`, `produces_attribute`, `editor_script` and `editor_style`.
 * @return bool False if the name or `attribute` is not valid, or the name is taken.
 */
function bs_register_field_type( mixed $name, mixed $definition = array() ): bool {
	return Plugin::instance()->fields->types()->user_types()->register( $name, $definition );
}

/** @return bool Whether `bs_register_field_type()` had added the type. */
function bs_unregister_field_type( mixed $name ): bool {
	return is_string( $name ) && Plugin::instance()->fields->types()->user_types()->unregister( $name );
}

/** The class that a block's scoped stylesheets apply under, or '' for an unknown block. */
function bs_get_scoped_class( mixed $name ): string {
	return is_string( $name ) && null !== Plugin::instance()->catalog->type( $name ) ? ScopedClass::of( $name ) : '';
}

/**
 * A decorative SVG that fills its box, drawn in `var(--color-accent)`.
 *
 * @param mixed $variant `default`, `dashboard`, `chart`, `code`, `user`, `space`, `project` or `product`.
 */
function blockstudio_placeholder( mixed $variant = 'default' ): string {
	return Placeholder::svg( is_string( $variant ) ? $variant : 'default' );
}

function blockstudio_placeholder_dark( mixed $variant = 'default' ): string {
	return blockstudio_placeholder( $variant );
}

function blockstudio_placeholder_light( mixed $variant = 'default' ): string {
	return blockstudio_placeholder( $variant );
}
