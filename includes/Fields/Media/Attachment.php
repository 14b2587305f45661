<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Media;

use WP_Post;

/**
 * An attachment as templates see it.
 *
 * @internal
 */
final class Attachment {
	private function __construct( private readonly WP_Post $post ) {}

	/** Null if it was deleted, or if the id is another kind of post, whose text must not leak. */
	public static function find( int $id ): ?self {
		$post = get_post( $id );

		return $post instanceof WP_Post && 'attachment' === $post->post_type && 'trash' !== $post->post_status ? new self( $post ) : null;
	}

	public function url( string $size ): string {
		return $this->source( $size )[0];
	}

	/** @return array<string, mixed> */
	public function to_array( string $size ): array {
		[ $url, $width, $height ] = $this->source( $size );

		$post = $this->post;
		$alt  = get_post_meta( $post->ID, '_wp_attachment_image_alt', true );
		$file = array(
			'ID'          => $post->ID,
			'id'          => $post->ID,
			'title'       => $post->post_title,
			'alt'         => is_string( $alt ) && '' !== $alt ? $alt : $post->post_title,
			'caption'     => $post->post_excerpt,
			'description' => $post->post_content,
			'href'        => get_permalink( $post ),
			'url'         => $url,
			'width'       => $width,
			'height'      => $height,
			'mime'        => $post->post_mime_type,
			'type'        => explode( '/', $post->post_mime_type )[0],
			'size'        => $this->bytes(),
		);

		return $this->is_image() ? $file + array( 'sizes' => $this->sizes( $size ) ) : $file;
	}

	private function is_image(): bool {
		return str_starts_with( $this->post->post_mime_type, 'image/' );
	}

	/** @return array{string, int, int} The URL, width and height. */
	private function source( string $size ): array {
		$image = $this->is_image() ? wp_get_attachment_image_src( $this->post->ID, $size ) : false;

		return is_array( $image )
			? array( (string) $image[0], (int) $image[1], (int) $image[2] )
			: array( (string) wp_get_attachment_url( $this->post->ID ), 0, 0 );
	}

	/** @return array<string, string|int>|null */
	private function sizes( string $chosen_size ): ?array {
		/**
		 * Filters the image sizes that a file's `sizes` lists. With none, `sizes` is null.
		 *
		 * @param string[] $names The names of the sizes.
		 * @param int      $id    The attachment's id.
		 * @param string   $size  The size of the file's `url`.
		 */
		$names = apply_filters( 'blockstudio/blocks/attributes/files/sizes', array( 'full', ...get_intermediate_image_sizes() ), $this->post->ID, $chosen_size );

		$sizes = array();
		foreach ( (array) $names as $name ) {
			[ $sizes[ $name ], $sizes[ "$name-width" ], $sizes[ "$name-height" ] ] = $this->source( $name );
		}

		return array() === $sizes ? null : $sizes;
	}

	private function bytes(): int {
		$metadata = wp_get_attachment_metadata( $this->post->ID );
		if ( is_array( $metadata ) && isset( $metadata['filesize'] ) ) {
			return (int) $metadata['filesize'];
		}

		$path = get_attached_file( $this->post->ID );

		return is_string( $path ) && is_file( $path ) ? (int) filesize( $path ) : 0;
	}
}
