<?php

declare(strict_types=1);

namespace Blockstudio\Profiler;

/**
 * The table at the bottom of a profiled page.
 *
 * @internal
 */
final class Panel {
	private const CSS = '#blockstudio-perf,#blockstudio-perf :not(style){all:revert}'
		. '#blockstudio-perf{position:fixed;inset:auto 0 0;z-index:100000;max-height:40vh;overflow:auto;padding:8px 16px;background:#1e1e1e;color:#f0f0f0;font:12px/1.6 ui-monospace,monospace}'
		. '#blockstudio-perf summary{cursor:pointer}'
		. '#blockstudio-perf table{font:inherit;color:inherit}'
		. '#blockstudio-perf tr>*{padding:0 24px 0 0;text-align:end}'
		. '#blockstudio-perf tr>:first-child{text-align:start}';

	/** @param list<Metric> $metrics */
	public static function of( array $metrics ): string {
		return sprintf(
			'<details id="blockstudio-perf" open><summary>%s</summary><style>%s</style><table><thead><tr><th>%s</th><th>%s</th><th>%s</th></tr></thead><tbody>%s</tbody></table></details>',
			esc_html__( 'Blockstudio profiler', 'blockstudio' ),
			self::CSS,
			esc_html__( 'Metric', 'blockstudio' ),
			esc_html__( 'Milliseconds', 'blockstudio' ),
			esc_html__( 'Count', 'blockstudio' ),
			implode( '', array_map( self::row( ... ), $metrics ) )
		);
	}

	private static function row( Metric $metric ): string {
		return sprintf( '<tr><td>%s</td><td>%s</td><td>%s</td></tr>', esc_html( $metric->name ), $metric->duration(), $metric->is_counted() ? $metric->count : '' );
	}
}
