<?php

declare(strict_types=1);

namespace Blockstudio\Admin;

use Blockstudio\Analysis\Doctor;
use Blockstudio\Blocks\Catalog;
use Blockstudio\Project\Bundle;
use Blockstudio\Project\CacheFolder;
use Blockstudio\Project\ProblemLog;

/**
 * Everything that an administrator sees of the plugin outside the editor.
 *
 * @internal
 */
final class Admin {
	public function __construct(
		private readonly Catalog $catalog,
		private readonly Doctor $doctor,
		private readonly ProblemLog $log,
		private readonly CacheFolder $cache,
	) {}

	public function register_screens(): void {
		$bundle = new Bundle( 'admin', 'blockstudio-admin' );

		( new Screen( $bundle, new ProblemList( $this->doctor, $this->log ) ) )->register();
		( new SiteHealth( $this->doctor, $this->cache ) )->register();
		( new BuildNotice( array( $bundle, new Bundle( 'editor', 'blockstudio-blocks' ) ) ) )->register();
		( new FormerEntry( BLOCKSTUDIO_FILE ) )->register();
	}

	public function register_routes(): void {
		if ( Screen::is_enabled() ) {
			( new Routes( new BlockList( $this->catalog ), new ProblemList( $this->doctor, $this->log ) ) )->register();
		}
	}
}
