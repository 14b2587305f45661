<?php

declare(strict_types=1);

namespace Blockstudio\Templates;

/**
 * The languages that a template can be written in.
 *
 * @internal
 */
enum Language {
	case Php;
	case Blade;
	case Twig;

	/** The first of these that a folder has is its template. */
	public const TEMPLATE_NAMES = array( 'index.php', 'index.blade.php', 'index.twig' );

	public static function of( string $template ): self {
		return match ( true ) {
			str_ends_with( $template, '.blade.php' ) => self::Blade,
			str_ends_with( $template, '.twig' )      => self::Twig,
			default                                  => self::Php,
		};
	}
}
