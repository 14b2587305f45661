<?php

declare(strict_types=1);

namespace Blockstudio\Admin;

use Blockstudio\Project\Bundle;

/**
 * Tells the administrator of a checkout that was never built what to run.
 *
 * @internal
 */
final class BuildNotice {
	/** @param list<Bundle> $bundles */
	public function __construct( private readonly array $bundles ) {}

	public function register(): void {
		add_action( 'all_admin_notices', $this->render( ... ) );
	}

	public function render(): void {
		if ( ! current_user_can( Screen::CAPABILITY ) || ! array_filter( $this->bundles, static fn( Bundle $bundle ): bool => ! $bundle->is_built() ) ) {
			return;
		}

		wp_admin_notice(
			sprintf(
				/* translators: 1: A command. 2: A folder. */
				esc_html__( 'Blockstudio has not been built. PHP blocks show on the site, but cannot be edited yet. Run %1$s in %2$s.', 'blockstudio' ),
				'<code>npm run build</code>',
				'<code>' . esc_html( BLOCKSTUDIO_DIR ) . '</code>'
			),
			array( 'type' => 'warning' )
		);
	}
}
