<?php

declare(strict_types=1);

namespace Blockstudio\Templates;

use Blockstudio\Project\CacheFolder;
use Twig\Environment;
use Twig\Runtime\EscaperRuntime;
use Twig\TwigFilter;
use Twig\TwigFunction;

/**
 * The bundled Twig, set up as Timber sets up its own, so that a template works on both.
 *
 * @internal
 */
final class TwigEngine implements Engine {
	private const FUNCTIONS = array(
		'fn'        => 'call_user_func',
		'function'  => 'call_user_func',
		'action'    => 'do_action',
		'shortcode' => 'do_shortcode',
		'__'        => '__',
		'_n'        => '_n',
		'_nx'       => '_nx',
		'_x'        => '_x',
	);

	private const ESCAPERS = array( 'esc_attr', 'esc_html', 'esc_js', 'esc_url', 'wp_kses_post' );

	private const FILTERS = array(
		'sanitize'        => 'sanitize_title',
		'shortcodes'      => 'do_shortcode',
		'stripshortcodes' => 'strip_shortcodes',
		'wp_kses'         => 'wp_kses',
		'wpautop'         => 'wpautop',
	);

	private readonly TwigLoader $loader;

	private readonly Environment $twig;

	public function __construct( CacheFolder $cache ) {
		$this->loader = new TwigLoader();
		$this->twig   = new Environment(
			$this->loader,
			array(
				'autoescape' => false,
				'cache'      => $cache->is_enabled() ? new TwigCache( $cache, $this->loader ) : false,
			)
		);

		$this->add_functions();
		$this->add_filters();
	}

	public function render( string $template, array $variables, array $folders ): string {
		$theme = array( get_stylesheet_directory(), get_template_directory() );
		$outer = $this->loader->folders;

		$this->loader->folders = array( ...$folders, "$theme[0]/views", "$theme[1]/views", ...$theme );
		try {
			return $this->twig->render( $this->loader->name_of( $template ), $variables );
		} finally {
			$this->loader->folders = $outer;
		}
	}

	private function add_functions(): void {
		foreach ( self::FUNCTIONS as $name => $callback ) {
			$this->twig->addFunction( new TwigFunction( $name, static fn( mixed ...$arguments ): mixed => call_user_func_array( $callback, $arguments ) ) );
		}

		$this->twig->registerUndefinedFunctionCallback(
			static fn( string $name ): TwigFunction|bool => preg_match( '/^(bs|blockstudio)_/', $name ) && function_exists( $name ) ? new TwigFunction( $name, $name ) : false
		);
	}

	private function add_filters(): void {
		// An empty field is `false`, which these functions do not all take.
		foreach ( self::FILTERS + array_combine( self::ESCAPERS, self::ESCAPERS ) as $name => $callback ) {
			$this->twig->addFilter( new TwigFilter( $name, static fn( mixed $text, mixed ...$more ): mixed => call_user_func( $callback, (string) $text, ...$more ) ) );
		}
		$this->twig->addFilter( new TwigFilter( 'apply_filters', static fn( mixed $value, string $hook, mixed ...$more ): mixed => '' === $hook ? $value : apply_filters_ref_array( $hook, array( $value, ...$more ) ) ) ); // phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals -- The template's choice.

		foreach ( self::ESCAPERS as $escaper ) {
			$this->twig->getRuntime( EscaperRuntime::class )->setEscaper( $escaper, static fn( mixed $text ): string => $escaper( (string) $text ) );
		}
	}
}
