<?php

declare(strict_types=1);

namespace Blockstudio\Tests\Editor;

use Blockstudio\Tests\Support\BlockTestCase;
use PHPUnit\Framework\Attributes\TestWith;
use WP_REST_Response;

final class RenderRouteTest extends BlockTestCase {
	#[TestWith( array( null, false, 401 ) )]
	#[TestWith( array( 'subscriber', false, 403 ) )]
	#[TestWith( array( 'author', true, 403 ) )]
	#[TestWith( array( 'author', false, 200 ) )]
	#[TestWith( array( 'editor', true, 200 ) )]
	public function test_only_those_who_may_edit_the_post_get_a_render( ?string $role, bool $has_post, int $status ): void {
		$post = $has_post ? $this->post() : 0;
		null === $role || $this->log_in( $role );

		$this->assertSame( $status, $this->send( array(), $post )->get_status() );
	}

	public function test_a_template_sees_the_edited_post_and_nothing_leaks_into_later_renders(): void {
		$this->block( 'a', '<?php wp_enqueue_script( "jquery" ); echo json_encode( [ $isEditor, $post_id, $b["postId"], get_the_title(), is_singular() ] );' );
		$post = $this->post( array( 'post_title' => 'Edited' ) );
		$this->log_in();

		$this->assertSame( array( 'html' => "[true,$post,$post,\"Edited\",true]" ), $this->result_of( array( 'name' => 'test/a' ), $post ) );
		$this->assertFalse( wp_script_is( 'jquery' ) );
		$this->assertSame( '[false,false,0,"",false]', self::shown( 'a' ) );
	}

	public function test_the_context_cannot_name_a_post_that_the_user_may_not_see(): void {
		$this->block( 'a', '<?php the_title();' );
		$public = $this->post( array( 'post_title' => 'Public' ) );
		$hidden = array( $this->post( array( 'post_status' => 'private' ) ), $this->post( array( 'post_password' => 'x' ) ) );
		$this->log_in( 'author' );
		$in_loop = fn( int $id ): array => $this->result_of(
			array(
				'name'    => 'test/a',
				'context' => array( 'postId' => $id ),
			)
		);

		$this->assertSame( array( 'html' => 'Public' ), $in_loop( $public ) );
		$this->assertCount( 2, array_column( array_map( $in_loop, $hidden ), 'error' ) );
	}

	public function test_components_become_placeholders_but_not_in_a_block_from_php(): void {
		$this->block( 'inner', '<RichText attribute="x" useBlockProps />', self::fields( 'x' ) );
		$this->block( 'a', '<p useBlockProps><RichText attribute=x placeholder="a &amp; b" multiline /><?php bs_render_block( [ "name" => "test/inner", "data" => [ "x" => "In" ] ] );' );
		$this->log_in();

		$this->assertSame(
			'<p useBlockProps><template data-blockstudio-component="RichText" data-props="{"attribute":"x","placeholder":"a & b","multiline":true}"></template><p class="wp-block-test-inner">In</p>',
			html_entity_decode( $this->result_of( array( 'name' => 'test/a' ) )['html'] )
		);
	}

	public function test_a_preview_has_the_example_values_and_sample_images(): void {
		$example = '"example": {"attributes": {"x": "Example", "images": {"blockstudio": true, "type": "image", "amount": 2}}}';
		$this->block( 'a', '<RichText attribute="x" /><?php echo json_encode( [ $isEditor, $isPreview, count( array_column( $a["images"], "url" ) ) ] );', $example . ', "blockstudio": {"attributes": [{"id": "x", "type": "richtext"}, {"id": "images", "type": "files", "multiple": true}]}' );
		$this->log_in();
		$attributes = \Blockstudio\Build::blocks()['test/a']->example['attributes'];

		$this->assertSame(
			array( 'html' => '<p>Example</p>[false,true,2]' ),
			$this->result_of(
				array(
					'name'       => 'test/a',
					'attributes' => $attributes,
					'mode'       => 'preview',
				)
			)
		);
	}

	public function test_ancestors_come_from_the_context(): void {
		$this->block( 'box', 'x', self::fields( 'n:number' ) );
		$this->block( 'a', '<?php var_export( $c["test/box"]["n"] );', '"usesContext": ["test/box"], "blockstudio": true' );
		$this->log_in();

		$this->assertSame( array( 'html' => '2.0' ), $this->result_of( json_decode( '{"name": "test/a", "context": {"test/box": {"attributes": {"n": "2"}}}}', true ) ) );
	}

	public function test_a_failure_spares_the_rest_of_the_batch(): void {
		$this->block( 'bad', "<?php\nno_such_function();" );
		$this->block( 'good', 'Good' );
		$this->log_in();

		[ $bad, $foreign, $good ] = $this->send( array( array( 'name' => 'test/bad' ), array( 'name' => 'core/search' ), array( 'name' => 'test/good' ) ) )->get_data()['results'];

		$this->assertSame( array( 'index.php', 2 ), array( basename( $bad['error']['file'] ), $bad['error']['line'] ) );
		$this->assertArrayHasKey( 'error', $foreign );
		$this->assertSame( array( 'html' => 'Good' ), $good );
	}

	public function test_malformed_and_oversized_requests_are_refused(): void {
		$this->log_in();
		add_filter( 'blockstudio/limits/preview_bytes', static fn() => 10000 );
		$batches = array(
			array( 'x' ),
			array(
				array(
					'name' => 'a/b',
					'mode' => 'front-end',
				),
			),
			array_fill( 0, 201, array( 'name' => 'a/b' ) ),
			array( array( 'name' => str_repeat( 'a', 10000 ) ) ),
		);

		$this->assertSame( array( 400, 400, 413, 413 ), array_map( fn( $blocks ) => $this->send( $blocks )->get_status(), $batches ) );
	}

	private function send( array $blocks, int $post = 0 ): WP_REST_Response {
		return $this->rest(
			'POST',
			'/blockstudio/v1/editor/render',
			array(
				'postId' => $post,
				'blocks' => $blocks,
			)
		);
	}

	private function result_of( array $block, int $post = 0 ): array {
		return $this->send( array( $block ), $post )->get_data()['results'][0];
	}
}
