<?php

declare(strict_types=1);

namespace Blockstudio\Assets\CodeFields;

use WP_Post;

/**
 * Notes for each script in a post or widget whether the user who first saved it there had `unfiltered_html`.
 *
 * That verdict stays, so saving an author's post as an administrator approves nothing of the author's.
 * It lives in protected meta, which no content can set. A post without any is from before the plugin kept it:
 * its scripts count if its author and its last editor both have the capability.
 *
 * @internal
 * @phpstan-type Verdicts array<string, bool>
 */
final class ScriptLedger {
	public const META_KEY = '_blockstudio_scripts';

	private const WIDGETS_OPTION = 'blockstudio_widget_scripts';

	/** Their `post_author` says nothing about where their content came from. */
	private const NOT_WRITTEN_BY_AUTHOR = array( 'revision', 'attachment', 'oembed_cache' );

	public function __construct( private readonly SavedCode $saved ) {}

	public static function hash( string $script ): string {
		return 's' . substr( hash( 'sha256', $script ), 0, 40 );
	}

	/** @return Verdicts By hash. */
	public function of_post( int $id ): array {
		$verdicts = get_post_meta( $id, self::META_KEY, true );
		if ( is_array( $verdicts ) ) {
			return $verdicts;
		}

		// Not the global post, which holds an autosave's content in a preview.
		$post    = WP_Post::get_instance( $id );
		$scripts = false === $post || in_array( $post->post_type, self::NOT_WRITTEN_BY_AUTHOR, true ) ? array() : $this->saved->scripts( $post->post_content );

		return false === $post || ! $scripts ? array() : $this->verdicts( $scripts, $this->was_written_unfiltered( $post ) );
	}

	/** @return Verdicts */
	public function of_widgets(): array {
		$verdicts = get_option( self::WIDGETS_OPTION );

		// Only on a network do those who edit widgets commonly lack the capability.
		return is_array( $verdicts ) ? $verdicts : $this->verdicts( $this->widget_scripts( get_option( 'widget_block' ) ), ! is_multisite() );
	}

	/** Call it before an update is written, or after a new post is. A revision is noted on its post. */
	public function record_post( int $id, string $content, bool $is_new ): void {
		$parent  = (int) wp_is_post_revision( $id );
		$owner   = $parent > 0 ? $parent : $id;
		$scripts = in_array( get_post_type( $owner ), self::NOT_WRITTEN_BY_AUTHOR, true ) ? array() : $this->saved->scripts( $content );

		// Without a note, the post would pass as its author's own work once a field of it becomes a script.
		$needs_note = ! $this->saves_unfiltered() && str_contains( $content, '<!--' ) && (int) get_post_field( 'post_author', $owner ) !== get_current_user_id();

		if ( $scripts || $needs_note ) {
			$known = $is_new && 0 === $parent ? array() : $this->of_post( $owner );
			update_post_meta( $owner, self::META_KEY, $known + $this->verdicts( $scripts, $this->saves_unfiltered() ) );
		}
	}

	/** Call it before the widgets are written. */
	public function record_widgets( mixed $widgets ): void {
		$scripts = $this->widget_scripts( $widgets );
		if ( $scripts ) {
			update_option( self::WIDGETS_OPTION, $this->of_widgets() + $this->verdicts( $scripts, $this->saves_unfiltered() ), false );
		}
	}

	/** Without a user, as in WP-CLI, it counts whether WordPress's own filtering was turned off. */
	private function saves_unfiltered(): bool {
		return is_user_logged_in() ? current_user_can( 'unfiltered_html' ) : false === has_filter( 'content_save_pre', 'wp_filter_post_kses' );
	}

	private function was_written_unfiltered( WP_Post $post ): bool {
		$last_editor = (int) get_post_meta( $post->ID, '_edit_last', true );

		return user_can( (int) $post->post_author, 'unfiltered_html' ) && ( 0 === $last_editor || user_can( $last_editor, 'unfiltered_html' ) );
	}

	/** @return list<string> */
	private function widget_scripts( mixed $widgets ): array {
		$contents = array_filter( array_column( is_array( $widgets ) ? $widgets : array(), 'content' ), 'is_string' );

		return array_merge( ...array_map( $this->saved->scripts( ... ), $contents ) );
	}

	/**
	 * @param list<string> $scripts
	 * @return Verdicts
	 */
	private function verdicts( array $scripts, bool $is_trusted ): array {
		return array_fill_keys( array_map( self::hash( ... ), $scripts ), $is_trusted );
	}
}
