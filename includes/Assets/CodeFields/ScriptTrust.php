<?php

declare(strict_types=1);

namespace Blockstudio\Assets\CodeFields;

use Blockstudio\Blocks\BlockType;
use WP_Block_Patterns_Registry;

// phpcs:disable WordPress.DB.DirectDatabaseQuery -- WP_Query can search neither kind of text exactly. The results are kept in a transient.

/**
 * Says whether a script may run: only if this very text is in the site's own files, or was saved
 * somewhere on the site by a user with `unfiltered_html`. So it does not matter by which way a block
 * reaches a page, and a value from a binding or a request is no more trusted than an author's.
 *
 * @internal
 */
final class ScriptTrust {
	private const TRANSIENT = 'blockstudio_trusted_scripts';

	/** How many posts from before the ledger are read for one block, the latest first. */
	private const MOST_OLD_POSTS = 500;

	/** @var array<string, bool> By hash. */
	private array $trusted = array();

	public function __construct( private readonly ScriptLedger $ledger, private readonly SavedCode $saved ) {}

	public function allows( Code $script, BlockType $type ): bool {
		$is_trusted = $this->mentions( array( $script->field->definition, $type->definition()->json ), $script->text ) || $this->was_saved_unfiltered( $script->text, $type->name );

		/**
		 * Filters whether the JavaScript of a code field is delivered, for content that is in no post, widget or theme file.
		 *
		 * @param bool   $is_trusted Whether a user with `unfiltered_html` saved it.
		 * @param string $script     Its text.
		 * @param string $block_name The block's name.
		 */
		return (bool) apply_filters( 'blockstudio/assets/code/trusted', $is_trusted, $script->text, $type->name );
	}

	public function was_saved_unfiltered( string $script, string $block_name ): bool {
		$hash = ScriptLedger::hash( $script );
		$post = (int) get_the_ID();

		if ( ! isset( $this->trusted[ $hash ] ) && $post > 0 ) {
			$this->trusted += array_filter( $this->ledger->of_post( $post ) );
		}

		return isset( $this->trusted[ $hash ] ) || $this->search( $hash, $block_name );
	}

	/** For a block from outside the current post: a synced pattern, a template, a widget. */
	private function search( string $hash, string $block_name ): bool {
		$stored = get_transient( self::TRANSIENT );
		$known  = is_array( $stored ) ? $stored : array();

		if ( ! isset( $known[ $hash ] ) && ( $this->is_in_ledger( $hash ) || ! empty( $this->ledger->of_widgets()[ $hash ] ) || $this->is_in_theme( $hash ) ) ) {
			$known[ $hash ] = true;
		}
		if ( ! isset( $known[ $hash ] ) && ! isset( $known[ "searched:$block_name" ] ) ) {
			$known += $this->in_old_posts( $block_name ) + array( "searched:$block_name" => true );
		}
		if ( $known !== $stored ) {
			set_transient( self::TRANSIENT, $known, DAY_IN_SECONDS );
		}

		return isset( $known[ $hash ] );
	}

	private function is_in_ledger( string $hash ): bool {
		global $wpdb;

		return null !== $wpdb->get_var( $wpdb->prepare( "SELECT post_id FROM {$wpdb->postmeta} WHERE meta_key = %s AND meta_value LIKE %s LIMIT 1", ScriptLedger::META_KEY, "%\"$hash\";b:1;%" ) );
	}

	/** @return array<string, bool> */
	private function in_old_posts( string $block_name ): array {
		global $wpdb;

		$ids = $wpdb->get_col(
			$wpdb->prepare(
				"SELECT ID FROM {$wpdb->posts} WHERE post_type <> 'revision' AND post_content LIKE %s ORDER BY post_type IN ('post', 'page'), ID DESC LIMIT %d",
				'%' . $wpdb->esc_like( "wp:$block_name {" ) . '%',
				self::MOST_OLD_POSTS
			)
		);
		$ids = array_map( 'intval', $ids );
		_prime_post_caches( $ids, false );

		return array_merge( ...array_map( fn( int $id ): array => array_filter( $this->ledger->of_post( $id ) ), array_values( $ids ) ) );
	}

	private function is_in_theme( string $hash ): bool {
		$templates = array_filter( array( ...get_block_templates(), ...get_block_templates( array(), 'wp_template_part' ) ), static fn( $template ): bool => empty( $template->wp_id ) );
		$patterns  = array_filter( WP_Block_Patterns_Registry::get_instance()->get_all_registered(), static fn( array $pattern ): bool => ! str_starts_with( (string) ( $pattern['source'] ?? '' ), 'pattern-directory' ) );

		foreach ( array( ...array_column( $templates, 'content' ), ...array_column( $patterns, 'content' ) ) as $content ) {
			if ( in_array( $hash, array_map( ScriptLedger::hash( ... ), $this->saved->scripts( (string) $content ) ), true ) ) {
				return true;
			}
		}

		return false;
	}

	/** As a default, a fallback, an example or a variation. */
	private function mentions( mixed $definition, string $script ): bool {
		return is_array( $definition ) ? (bool) array_filter( $definition, fn( mixed $part ): bool => $this->mentions( $part, $script ) ) : $definition === $script;
	}
}
