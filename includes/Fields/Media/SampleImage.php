<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Media;

/**
 * The picture that stands in for attachments in a block's example.
 *
 * @internal
 */
final class SampleImage {
	private const FILE   = 'assets/sample-image.svg';
	private const WIDTH  = 1200;
	private const HEIGHT = 800;

	public static function url(): string {
		return BLOCKSTUDIO_URL . self::FILE;
	}

	/** @return array<string, mixed> The same keys as an image Attachment gives. */
	public static function to_array(): array {
		$title = __( 'Sample image', 'blockstudio' );
		$sizes = array();
		foreach ( array( 'full', ...get_intermediate_image_sizes() ) as $name ) {
			$sizes += array(
				$name          => self::url(),
				"$name-width"  => self::WIDTH,
				"$name-height" => self::HEIGHT,
			);
		}

		return array(
			'ID'          => 0,
			'id'          => 0,
			'title'       => $title,
			'alt'         => $title,
			'caption'     => '',
			'description' => '',
			'href'        => self::url(),
			'url'         => self::url(),
			'width'       => self::WIDTH,
			'height'      => self::HEIGHT,
			'mime'        => 'image/svg+xml',
			'type'        => 'image',
			'size'        => (int) filesize( BLOCKSTUDIO_DIR . '/' . self::FILE ),
			'sizes'       => $sizes,
		);
	}
}
