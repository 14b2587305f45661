<?php

declare(strict_types=1);

namespace Blockstudio\Project;

/**
 * Loads the bundled Composer libraries at first need. An unbuilt checkout has none.
 *
 * @internal
 */
final class Libraries {
	/** Whether the class can be used, from our own vendor folder or the site's. */
	public static function provide( string $class_name ): bool {
		if ( class_exists( $class_name ) ) {
			return true;
		}

		$autoloader = BLOCKSTUDIO_DIR . '/vendor/autoload.php';
		if ( is_file( $autoloader ) ) {
			require_once $autoloader;
		}

		return class_exists( $class_name );
	}
}
