<?php

declare(strict_types=1);

namespace Blockstudio\Blocks\Components;

use Blockstudio\Blocks\Rendering\Mode;
use Blockstudio\Blocks\Rendering\Render;
use Blockstudio\Markup\Attributes;
use Blockstudio\Markup\Scanner;
use Blockstudio\Markup\Splicer;
use Blockstudio\Markup\Tag;

/**
 * Resolves `useBlockProps` and the component tags in a template's output, and leaves every other byte.
 *
 * On the front end they become HTML. For the editor each component becomes an empty `<template>`
 * with its props as JSON, which a browser's parser accepts anywhere, even in a table.
 *
 * @internal
 */
final class Components {
	private const ROOT = 'useBlockProps';

	private const MARKERS = array( self::ROOT, 'InnerBlocks', 'RichText', 'MediaPlaceholder' );

	public function __construct( private readonly RootAttributes $root, private readonly Elements $elements ) {}

	/** @param array<string, mixed> $values The template's `$a`. */
	public function resolve( string $html, Render $render, array $values ): string {
		$last_marker = $this->last_marker( $html );
		if ( $last_marker < 0 ) {
			return $html;
		}

		$scanner = new Scanner( $html );
		$splicer = new Splicer( $html );
		$seen    = array();
		// A template may print `$inner_blocks` itself. They are users' content, whatever tags they hold.
		$children = $this->last_marker( $render->children ) < 0 ? false : strpos( $html, $render->children );

		for ( $tag = $scanner->next_tag(); null !== $tag && $tag->start < $last_marker; $tag = $scanner->next_tag() ) {
			if ( false !== $children && $tag->start >= $children ) {
				$scanner->skip_to( $children + strlen( $render->children ) );
				$children = strpos( $html, $render->children, $children + strlen( $render->children ) );
				continue;
			}

			$replacement = $this->replace( $tag, $render, $values, $seen );
			if ( null !== $replacement ) {
				$splicer->replace( $tag->start, $tag->end, $replacement );
			}
			if ( $tag->end > $last_marker ) {
				break;
			}
		}

		return $splicer->result();
	}

	/**
	 * @param array<string, mixed> $values
	 * @param array<string, true>  $seen   The tags so far, and whether the root was among them.
	 */
	private function replace( Tag $tag, Render $render, array $values, array &$seen ): ?string {
		$component = Component::tryFrom( $tag->name );
		if ( null === $component && ( Mode::FrontEnd !== $render->mode || ! str_contains( $tag->source(), self::ROOT ) ) ) {
			return null;
		}
		if ( $tag->is_closer ) {
			return null === $component ? null : '';
		}

		$attributes = $tag->attributes();
		if ( null !== $component && $this->stays_live( $component, $render->mode ) ) {
			return $this->placeholder( $component, $attributes );
		}

		$is_root            = Mode::FrontEnd === $render->mode && $this->take_as_root( $attributes, $render, $seen );
		$is_first           = ! isset( $seen[ $tag->name ] );
		$seen[ $tag->name ] = true;

		return match ( $component ) {
			Component::InnerBlocks      => $is_first ? $this->elements->inner_blocks( $attributes, $render, $is_root ) : '',
			Component::RichText         => $this->elements->rich_text( $attributes, $render, $values ),
			Component::MediaPlaceholder => '',
			null                        => $attributes->opening_tag( $tag->name ),
		};
	}

	/** @param array<string, true> $seen */
	private function take_as_root( Attributes $attributes, Render $render, array &$seen ): bool {
		if ( ! $attributes->has( self::ROOT ) ) {
			return false;
		}

		$attributes->remove( self::ROOT );
		if ( isset( $seen[ self::ROOT ] ) ) {
			return false;
		}

		$seen[ self::ROOT ] = true;
		$this->root->apply( $attributes, $render );

		return true;
	}

	private function stays_live( Component $component, Mode $mode ): bool {
		return Mode::Editor === $mode || ( Mode::Preview === $mode && Component::InnerBlocks === $component );
	}

	private function placeholder( Component $component, Attributes $attributes ): string {
		$props = Attributes::from(
			array(
				'data-blockstudio-component' => $component->value,
				'data-props'                 => wp_json_encode( (object) $attributes->values(), JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE | JSON_INVALID_UTF8_SUBSTITUTE ),
			)
		);

		return "<template{$props->html()}></template>";
	}

	/** The scan can stop there. Negative if there is nothing to resolve. */
	private function last_marker( string $html ): int {
		$last = -1;
		foreach ( self::MARKERS as $marker ) {
			$found = strrpos( $html, $marker );
			$last  = false !== $found && $found > $last ? $found : $last;
		}

		return $last;
	}
}
