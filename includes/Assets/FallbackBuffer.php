<?php

declare(strict_types=1);

namespace Blockstudio\Assets;

use Closure;

/**
 * Buffers a page that WordPress does not. Unlike WordPress's own buffer, it takes a theme's `ob_flush()` without a notice.
 *
 * @internal
 */
final class FallbackBuffer {
	/** What the template flushed early. The head cannot be sent before the body is known. */
	private string $held = '';

	/** @param Closure(string): string $finish */
	public function __construct( private readonly Closure $finish ) {}

	public function start(): bool {
		return ob_start( $this->handle( ... ) );
	}

	private function handle( string $output, int $phase ): string {
		if ( ! ( $phase & PHP_OUTPUT_HANDLER_CLEAN ) ) {
			$this->held .= $output;
		}

		if ( ! ( $phase & PHP_OUTPUT_HANDLER_FINAL ) ) {
			return '';
		}

		return $phase & PHP_OUTPUT_HANDLER_CLEAN || ! $this->is_html_response() ? $this->held : ( $this->finish )( $this->held );
	}

	private function is_html_response(): bool {
		foreach ( headers_list() as $header ) {
			if ( 0 === stripos( $header, 'content-type:' ) ) {
				return false !== stripos( $header, 'html' );
			}
		}

		return true;
	}
}
