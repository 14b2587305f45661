<?php

declare(strict_types=1);

namespace Blockstudio\Assets\CodeFields;

use Closure;
use WP_Post;

/**
 * Where code fields meet saving and the REST API. Nothing else of theirs loads until then.
 *
 * @internal
 */
final class CodeFieldHooks {
	/** @param Closure(): CodeFields $fields */
	public function __construct( private readonly Closure $fields ) {}

	public function register(): void {
		add_filter( 'content_save_pre', fn( mixed $content ): mixed => $this->around_kses( $content, 'take_out' ), 9 );
		add_filter( 'content_save_pre', fn( mixed $content ): mixed => $this->around_kses( $content, 'put_back' ), 11 );
		add_action( 'pre_post_update', fn( int $id, array $data ) => $this->fields()->ledger()->record_post( $id, (string) ( $data['post_content'] ?? '' ), false ), 10, 2 );
		add_action( 'save_post', $this->record_new_post( ... ), PHP_INT_MIN, 3 );
		add_filter( 'pre_update_option_widget_block', $this->record_widgets( ... ), PHP_INT_MAX );
		add_action( 'rest_api_init', fn() => ( new SassRoute( $this->fields()->sass() ) )->register() );
	}

	/** @param 'take_out'|'put_back' $step */
	private function around_kses( mixed $slashed, string $step ): mixed {
		if ( ! is_string( $slashed ) || false === has_filter( 'content_save_pre', 'wp_filter_post_kses' ) ) {
			return $slashed;
		}

		$content = stripslashes( $slashed );
		$changed = $this->fields()->shield()->$step( $content );

		return $changed === $content ? $slashed : addslashes( $changed );
	}

	private function record_new_post( int $id, ?WP_Post $post = null, bool $is_update = true ): void {
		if ( ! $is_update && null !== $post ) {
			$this->fields()->ledger()->record_post( $id, $post->post_content, true );
		}
	}

	private function record_widgets( mixed $widgets ): mixed {
		$this->fields()->ledger()->record_widgets( $widgets );

		return $widgets;
	}

	private function fields(): CodeFields {
		return ( $this->fields )();
	}
}
