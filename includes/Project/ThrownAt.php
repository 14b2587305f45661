<?php

declare(strict_types=1);

namespace Blockstudio\Project;

use Throwable;

/**
 * The place in the user's own files where an exception arose, even if WordPress or a library threw it.
 *
 * @internal
 */
final class ThrownAt {
	private function __construct( public readonly string $file, public readonly int $line ) {}

	/** The innermost call in the entry file's folder, or else the place of the throw. */
	public static function near( string $entry_file, Throwable $exception ): self {
		$folder = wp_normalize_path( (string) realpath( dirname( $entry_file ) ) );
		$origin = array(
			'file' => $exception->getFile(),
			'line' => $exception->getLine(),
		);

		foreach ( array( $origin, ...$exception->getTrace() ) as $call ) {
			$rest = Paths::below( $folder, wp_normalize_path( $call['file'] ?? '' ) );
			if ( '' !== $folder && null !== $rest ) {
				return new self( dirname( $entry_file ) . "/$rest", $call['line'] ?? 1 );
			}
		}

		return new self( Paths::on_site( $origin['file'] ), $origin['line'] );
	}
}
