<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Types;

use Blockstudio\Fields\Field;
use Blockstudio\Fields\Items;
use Blockstudio\Fields\Media\Attachment;
use Blockstudio\Fields\Media\SampleImage;
use Blockstudio\Fields\Scope;

/**
 * One or several attachments, saved as ids.
 *
 * @internal
 */
final class FilesField extends Field {
	public const KEYS = array(
		'multiple'        => 'flag',
		'min'             => 'number',
		'max'             => 'number',
		'allowedTypes'    => 'text|list',
		'gallery'         => 'flag',
		'addToGallery'    => 'flag',
		'title'           => 'text',
		'textMediaButton' => 'text',
		'size'            => 'flag',
		'returnFormat'    => '=object|=id|=url',
		'returnSize'      => 'text',
	);

	private const MOST_SAMPLES = 100;

	public function companion_keys(): array {
		return array( "{$this->id}__size" );
	}

	public function to_saved( mixed $written ): mixed {
		$ids = array_map( 'intval', self::ids( $written ) );

		return count( $ids ) > 1 && $this->is_multiple() ? $ids : $ids[0] ?? '';
	}

	public function sample( int $amount ): mixed {
		$image = match ( $this->definition['returnFormat'] ?? null ) {
			'id'    => 0,
			'url'   => SampleImage::url(),
			default => SampleImage::to_array(),
		};

		return $this->is_multiple() ? array_fill( 0, max( 1, min( $amount, self::MOST_SAMPLES ) ), $image ) : $image;
	}

	protected function resolve( mixed $saved, Scope $scope ): mixed {
		$ids = self::ids( $saved );
		$ids = $this->is_multiple() ? $ids : array_slice( $ids, 0, 1 );
		$ids = array_filter( $ids, fn( int|string $id ): bool => ! isset( $scope->disabled[ "{$this->id}_$id" ] ) );
		_prime_post_caches( array_map( 'intval', $ids ), false, 'id' !== ( $this->definition['returnFormat'] ?? null ) );

		$files = array();
		foreach ( $ids as $id ) {
			$attachment = Attachment::find( (int) $id );
			if ( null !== $attachment ) {
				$files[] = $this->format( $id, $attachment, $scope );
			}
		}

		return $this->is_multiple() ? $files : $files[0] ?? null;
	}

	private function format( int|string $saved_id, Attachment $attachment, Scope $scope ): mixed {
		$chosen_size = self::size( $scope->values[ "{$this->id}__size" ] ?? null );

		return match ( $this->definition['returnFormat'] ?? null ) {
			'id'    => $saved_id,
			'url'   => $attachment->url( self::size( $this->definition['returnSize'] ?? null ) ?? $chosen_size ?? 'full' ),
			default => $attachment->to_array( $chosen_size ?? 'full' ),
		};
	}

	private function is_multiple(): bool {
		return ! empty( $this->definition['multiple'] );
	}

	private static function size( mixed $name ): ?string {
		return is_string( $name ) && '' !== $name ? $name : null;
	}

	/**
	 * Templates pass their own file arrays on to other blocks, so those count too.
	 *
	 * @return list<int|string>
	 */
	private static function ids( mixed $saved ): array {
		$ids = array();
		foreach ( Items::values( $saved, array( 'ID', 'id', 'value' ) ) as $id ) {
			if ( ( is_int( $id ) || ( is_string( $id ) && ctype_digit( $id ) ) ) && $id > 0 ) {
				$ids[] = $id;
			}
		}

		return $ids;
	}
}
