<?php

declare(strict_types=1);

namespace Blockstudio\Tests\Fields;

final class FilesTest extends FieldsTestCase {
	private static function attach( string $name, string $mime = 'image/png' ): int {
		$id = wp_insert_attachment(
			array(
				'post_title'     => "Title of $name",
				'post_excerpt'   => 'Caption',
				'post_content'   => 'Description',
				'post_mime_type' => $mime,
				'guid'           => "https://moved.example/$name",
			),
			$name
		);
		wp_update_attachment_metadata(
			$id,
			self::json( "{\"file\": \"$name\", \"width\": 900, \"height\": 600, \"filesize\": 1234, \"sizes\": {\"thumbnail\": {\"file\": \"small-$name\", \"width\": 150, \"height\": 150}}}" )
		);

		return $id;
	}

	private static function url( string $name ): string {
		return wp_get_upload_dir()['baseurl'] . "/$name";
	}

	private static function value( string $keys, mixed $saved, array $disabled = array() ): mixed {
		return self::resolve( "[{\"id\": \"x\", \"type\": \"files\" $keys}]", array( 'x' => $saved ), $disabled )['x'];
	}

	public function test_an_image_as_an_array(): void {
		$id   = self::attach( 'a.png' );
		$file = self::value( '', $id );

		$this->assertSame(
			array( $id, $id, 'Title of a.png', 'Title of a.png', 'Caption', 'Description', get_permalink( $id ), self::url( 'a.png' ), 900, 600, 'image/png', 'image', 1234 ),
			array_values( array_slice( $file, 0, 13 ) )
		);
		$this->assertSame( self::url( 'small-a.png' ), $file['sizes']['thumbnail'] );
		$this->assertSame( 900, $file['sizes']['full-width'] );
	}

	public function test_a_document_has_no_sizes(): void {
		$id   = self::attach( 'a.pdf', 'application/pdf' );
		$file = self::value( '', $id );

		$this->assertArrayNotHasKey( 'sizes', $file );
		$this->assertSame( 0, $file['width'] );
		$this->assertSame( self::url( 'a.pdf' ), self::value( ', "returnFormat": "url", "returnSize": "thumbnail"', $id ) );
	}

	public function test_the_chosen_size_applies_in_rows_too(): void {
		$saved = array(
			'x'       => self::attach( 'a.png' ),
			'x__size' => 'thumbnail',
		);
		$field = '{"id": "x", "type": "files", "size": true}';
		$a     = self::resolve( "[$field, {\"id\": \"rows\", \"type\": \"repeater\", \"attributes\": [$field]}]", $saved + array( 'rows' => array( $saved ) ) );

		foreach ( array( $a, $a['rows'][0] ) as $values ) {
			$this->assertSame( array( self::url( 'small-a.png' ), 150, 'thumbnail' ), array( $values['x']['url'], $values['x']['width'], $values['x__size'] ) );
		}
	}

	public function test_multiple_decides_between_a_list_and_one_file(): void {
		$ids = array( self::attach( 'a.png' ), self::attach( 'b.png' ) );

		$this->assertSame( array( $ids[0] ), self::value( ', "returnFormat": "id", "multiple": true', $ids[0] ) );
		$this->assertSame( $ids[0], self::value( ', "returnFormat": "id"', $ids ) );
	}

	public function test_disabled_and_deleted_files_and_other_posts_are_left_out(): void {
		[ $kept, $disabled, $deleted ] = array_map( self::attach( ... ), array( 'a.png', 'b.png', 'c.png' ) );
		wp_delete_post( $deleted, true );
		$draft = wp_insert_post( array( 'post_title' => 'Secret' ) );

		$this->assertSame( array( $kept ), self::value( ', "returnFormat": "id", "multiple": true', array( $disabled, $deleted, $draft, $kept ), array( "x_$disabled" ) ) );
		$this->assertFalse( self::value( '', $draft ) );
		$this->assertSame( self::url( 'a.png' ), self::value( ", \"returnFormat\": \"url\", \"fallback\": $kept", $deleted ) );
	}

	public function test_a_gallery_takes_two_queries(): void {
		$ids = array_map( static fn( int $number ): int => self::attach( "$number.png" ), range( 1, 10 ) );
		self::value( ', "multiple": true', $ids );
		array_map( 'clean_post_cache', $ids );
		$before = get_num_queries();

		$this->assertCount( 10, self::value( ', "multiple": true', $ids ) );
		$this->assertSame( 2, get_num_queries() - $before );
	}

	public function test_a_filter_trims_the_sizes(): void {
		$id = self::attach( 'a.png' );

		add_filter( 'blockstudio/blocks/attributes/files/sizes', static fn(): array => array( 'thumbnail' ) );
		$this->assertSame( array( 'thumbnail', 'thumbnail-width', 'thumbnail-height' ), array_keys( self::value( '', $id )['sizes'] ) );

		add_filter( 'blockstudio/blocks/attributes/files/sizes', '__return_empty_array' );
		$this->assertNull( self::value( '', $id )['sizes'] );
	}

	public function test_samples_have_the_shape_of_real_images(): void {
		$fields = self::fields( '[{"id": "one", "type": "files"}, {"id": "urls", "type": "files", "multiple": true, "returnFormat": "url"}]' );
		$real   = self::value( '', self::attach( 'a.png' ) );

		$this->assertSame( array_keys( $real ), array_keys( $fields->sample( 'one', 1 ) ) );
		$this->assertSame( array_keys( $real['sizes'] ), array_keys( $fields->sample( 'one', 1 )['sizes'] ) );
		$this->assertSame( array_fill( 0, 2, BLOCKSTUDIO_URL . 'assets/sample-image.svg' ), $fields->sample( 'urls', 2 ) );
		$this->assertCount( 3, $fields->sample( 'undeclared', 3 ) );
	}
}
