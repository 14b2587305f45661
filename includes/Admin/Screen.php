<?php

declare(strict_types=1);

namespace Blockstudio\Admin;

use Blockstudio\Blocks\Discovery;
use Blockstudio\Project\Bundle;
use Blockstudio\Project\Paths;

/**
 * The page Tools > Blockstudio. The script in src/admin draws it.
 *
 * @internal
 */
final class Screen {
	public const CAPABILITY = 'manage_options';

	private const SLUG = 'blockstudio-admin';

	public function __construct( private readonly Bundle $bundle, private readonly ProblemList $problems ) {}

	public static function is_enabled(): bool {
		/**
		 * Filters whether Tools > Blockstudio and its routes exist.
		 *
		 * @param bool $enabled True by default.
		 */
		return (bool) apply_filters( 'blockstudio/admin/enabled', true );
	}

	public static function url( string $tab ): string {
		return admin_url( 'tools.php?page=' . self::SLUG . "&tab=$tab" );
	}

	public function register(): void {
		add_action( 'admin_menu', $this->add_page( ... ) );
	}

	private function add_page(): void {
		$hook = self::is_enabled() ? add_management_page( 'Blockstudio', 'Blockstudio', self::CAPABILITY, self::SLUG, $this->render( ... ) ) : false;

		if ( false !== $hook && $this->bundle->is_built() ) {
			add_action( "load-$hook", fn() => add_action( 'admin_enqueue_scripts', $this->enqueue( ... ) ) );
		}
	}

	private function enqueue(): void {
		$this->bundle->enqueue( 'blockstudioAdmin', array( 'blockFolder' => Paths::display( Discovery::default_folder() ) ) );
	}

	private function render(): void {
		echo '<div class="wrap"><h1>Blockstudio</h1><hr class="wp-header-end"><div id="blockstudio-admin">';

		// A developer needs the problems most when nothing else works yet.
		if ( ! $this->bundle->is_built() ) {
			echo '<h2>' . esc_html__( 'Problems', 'blockstudio' ) . '</h2>' . wp_kses_post( $this->problems->html() );
		}

		echo '</div></div>';
	}
}
