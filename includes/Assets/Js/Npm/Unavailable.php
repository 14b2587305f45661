<?php

declare(strict_types=1);

namespace Blockstudio\Assets\Js\Npm;

use RuntimeException;

/**
 * Thrown when an npm import cannot be had.
 *
 * @internal
 */
final class Unavailable extends RuntimeException {
	public readonly string $fix;

	public function __construct( string $reason, ?string $fix = null, int $status = 0 ) {
		parent::__construct( $reason, $status );

		$this->fix = $fix ?? __( 'Check the name, the version and the connection of the server. The download is tried again in a few minutes.', 'blockstudio' );
	}
}
