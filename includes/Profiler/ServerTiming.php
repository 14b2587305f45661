<?php

declare(strict_types=1);

namespace Blockstudio\Profiler;

/**
 * The value of the `Server-Timing` header.
 *
 * @internal
 */
final class ServerTiming {
	/** By default nginx answers 502 when all headers together pass 4 KB. */
	private const MAX_BYTES = 2500;

	/** @param list<Metric> $metrics Those that do not fit are left out, from the end. */
	public static function of( array $metrics ): string {
		$header = '';

		foreach ( $metrics as $metric ) {
			$entry = ( '' === $header ? '' : ', ' ) . self::entry( $metric );
			if ( strlen( $header . $entry ) > self::MAX_BYTES ) {
				break;
			}
			$header .= $entry;
		}

		return $header;
	}

	private static function entry( Metric $metric ): string {
		$token       = preg_replace( '/[^A-Za-z0-9_-]/', '-', $metric->name );
		$description = preg_replace( '/[^ -~]|["\\\\]/', '-', $metric->name ) . ( $metric->is_counted() ? " ({$metric->count}x)" : '' );

		return "$token;dur={$metric->duration()};desc=\"$description\"";
	}
}
