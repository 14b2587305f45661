<?php

declare(strict_types=1);

namespace Blockstudio\Templates\Helpers;

/**
 * The artwork of `blockstudio_placeholder()`.
 *
 * @internal
 */
final class Placeholder {
	private const SHAPES = array(
		'default'   => '<circle cx="860" cy="250" r="80" opacity=".5"/><path d="M0 800V620l330-300 290 290 170-150 410 340z" opacity=".3"/>',
		'dashboard' => '<path d="M80 80h200v640H80z" opacity=".2"/><path d="M320 80h240v180H320zm280 0h240v180H600zm280 0h240v180H880z" opacity=".35"/><path d="M320 300h800v420H320z" opacity=".15"/><path d="M360 680V560l180-90 160 70 200-170 180 60v250z" opacity=".4"/>',
		'chart'     => '<path d="M180 680V500h120v180zm180 0V380h120v300zm180 0V440h120v240zm180 0V260h120v420zm180 0V140h120v540z" opacity=".4"/><path d="M120 700h960v8H120z" opacity=".6"/>',
		'code'      => '<path d="M160 160h360v40H160zm80 90h240v40H240zm80 90h480v40H320zm-80 180h160v40H240zm-80 90h80v40h-80z" opacity=".45"/><path d="M560 160h200v40H560zm-40 90h420v40H520zM320 430h300v40H320z" opacity=".2"/>',
		'user'      => '<circle cx="400" cy="380" r="170" opacity=".4"/><path d="M80 1000v-60a320 320 0 0 1 640 0v60z" opacity=".3"/>',
		'space'     => '<circle cx="600" cy="400" r="190" opacity=".35"/><ellipse cx="600" cy="400" rx="380" ry="80" fill="none" stroke="currentColor" stroke-width="14" transform="rotate(-18 600 400)" opacity=".5"/><circle cx="190" cy="160" r="14"/><circle cx="1020" cy="640" r="20" opacity=".6"/><circle cx="980" cy="120" r="8"/>',
		'project'   => '<path d="M120 120h290v560H120zm335 0h290v560H455zm335 0h290v560H790z" opacity=".12"/><path d="M150 150h230v130H150zm0 160h230v130H150zm0 160h230v130H150zm335-320h230v130H485zm0 160h230v130H485zm335-160h230v130H820z" opacity=".35"/>',
		'product'   => '<path d="m600 140 240 120-240 120-240-120z" opacity=".25"/><path d="m350 280 240 120v280L350 560z" opacity=".4"/><path d="M850 280 610 400v280l240-120z" opacity=".55"/>',
	);

	public static function svg( string $variant ): string {
		return sprintf(
			'<svg xmlns="http://www.w3.org/2000/svg" viewBox="%s" preserveAspectRatio="xMidYMid slice" fill="currentColor" aria-hidden="true" focusable="false" style="%s"><rect width="100%%" height="100%%" opacity=".08"/>%s</svg>',
			'user' === $variant ? '0 0 800 1000' : '0 0 1200 800',
			'display:block;width:100%;height:100%;color:var(--color-accent)',
			self::SHAPES[ $variant ] ?? self::SHAPES['default']
		);
	}
}
