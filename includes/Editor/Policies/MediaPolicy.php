<?php

declare(strict_types=1);

namespace Blockstudio\Editor\Policies;

use Blockstudio\Project\Settings\SettingsStore;

/**
 * The settings below `blockEditor/media`.
 *
 * @internal
 */
final class MediaPolicy {
	public function __construct( private readonly SettingsStore $settings ) {}

	/**
	 * @param array<mixed> $editor_settings
	 * @return array<mixed>
	 */
	public function editor_settings( array $editor_settings ): array {
		if ( ! $this->settings->get_bool( 'blockEditor/media/openverse', true ) ) {
			$editor_settings['enableOpenverseMediaCategory'] = false;
		}

		return $editor_settings;
	}

	/**
	 * @param array<mixed> $sizes Name => label.
	 * @return array<mixed>
	 */
	public function image_sizes( array $sizes ): array {
		$rules = new Rules( $this->settings->get_array( 'blockEditor/media/imageSizes' ) );

		return array_filter( $sizes, $rules->permits( ... ), ARRAY_FILTER_USE_KEY );
	}
}
