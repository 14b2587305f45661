<?php

declare(strict_types=1);

namespace Blockstudio\Tests\Fields;

use Blockstudio\Fields\Fields;
use Blockstudio\Fields\Icons\IconLibrary;
use Blockstudio\Fields\Icons\IconSets;
use PHPUnit\Framework\Attributes\DataProvider;

final class IconTest extends FieldsTestCase {
	private const BOLT  = '{"set": "heroicons", "subSet": "outline", "icon": "bolt"}';
	private const ROUTE = '/blockstudio/v1/editor/icons';

	public function test_the_build_has_exactly_the_known_sets_each_with_its_licence(): void {
		$folder = BLOCKSTUDIO_DIR . '/build/icons';
		$known  = array();
		foreach ( IconSets::names() as $set ) {
			$this->assertNotEmpty( preg_grep( '/^license/i', scandir( "$folder/$set" ) ), $set );
			foreach ( array( null, ...IconSets::sub_sets( $set ) ) as $sub_set ) {
				$location                 = IconSets::location( $set, $sub_set );
				$known[ $location ?? '' ] = "$folder/$location.php";
			}
		}
		unset( $known[''] );

		$this->assertCount( 15, IconSets::names() );
		$this->assertEqualsCanonicalizing( array_values( $known ), glob( "$folder/*/*.php" ) );
	}

	public function test_every_icon_is_one_svg_without_a_root_class_or_a_script(): void {
		$faulty = array();
		$count  = 0;
		foreach ( IconSets::choices( array(), array() ) as $set ) {
			foreach ( array_pad( $set['subSets'], 1, null ) as $sub_set ) {
				$pack = ( new IconLibrary() )->pack( $set['name'], $sub_set );
				foreach ( $pack->search( '' ) as $name ) {
					++$count;
					$svg = $pack->svg( $name );
					if ( ! preg_match( '/^<svg(?![^>]*\sclass=)\s/', $svg ) || ! preg_match( '~(</svg>|^<svg[^>]*/>)$~D', $svg ) || preg_match( '/<script|\son[a-z]+=/', $svg ) ) {
						$faulty[] = "{$set['name']}/$name";
					}
				}
			}
		}

		$this->assertGreaterThan( 30000, $count );
		$this->assertSame( array(), $faulty );
	}

	public function test_a_template_gets_the_names_with_the_markup_or_the_markup_alone(): void {
		$svg = bs_icon( self::json( self::BOLT ) );
		$a   = self::resolve(
			'[{"id": "a", "type": "icon"}, {"id": "b", "type": "icon", "returnFormat": "element", "default": ' . self::BOLT . '},
			  {"id": "gone", "type": "icon", "returnFormat": "element", "fallback": ' . self::BOLT . '}, {"id": "text", "type": "icon"}, {"id": "set", "type": "icon"}]',
			'{"a": {"set": "heroicons", "subSet": "outline", "icon": "bolt", "element": "<script>"}, "gone": {"set": "heroicons", "icon": "x"}, "text": "bolt", "set": {"set": "heroicons"}}'
		);

		$this->assertStringContainsString( 'viewBox="0 0 24 24"', $svg );
		$this->assertSame( array( self::json( self::BOLT ) + array( 'element' => $svg ), $svg, $svg, false, false ), array_values( $a ) );

		$this->expectOutputString( $svg );
		bs_render_icon( $a['a'] );
	}

	public function test_names_as_older_posts_and_block_tags_have_them(): void {
		$icon = static fn( string $set, mixed $sub_set, mixed $name ): string => bs_icon( array_combine( array( 'set', 'subSet', 'icon' ), array( $set, $sub_set, $name ) ) );

		$this->assertStringContainsString( 'stroke="currentColor"', $icon( 'tabler-icons', null, 'star' ) );
		$this->assertStringStartsWith( '<svg', $icon( 'bootstrap-icons', 'solid', 123 ) );
		$this->assertStringStartsWith( '<svg', $icon( 'remix-icons', 'health-medical', 'Heart-Line' ) );
	}

	public static function strangers(): array {
		return array(
			array( 'false' ),
			array( '"bolt"' ),
			array( '{"set": "heroicons", "icon": "bolt"}' ),
			array( '{"set": "heroicons", "subSet": "outline", "icon": "no-such"}' ),
			array( '{"set": "heroicons", "subSet": "../heroicons/outline", "icon": "bolt"}' ),
			array( '{"set": "../icons/heroicons", "subSet": "outline", "icon": "bolt"}' ),
			array( '{"set": "heroicons", "subSet": "outline", "icon": "../LICENSE\u0000"}' ),
			array( '{"set": [], "subSet": {}, "icon": [1]}' ),
		);
	}

	#[DataProvider( 'strangers' )]
	public function test_anything_else_gives_nothing( string $json ): void {
		$this->assertSame( '', bs_icon( self::json( $json ) ) );
	}

	public function test_an_unbuilt_checkout_gives_nothing(): void {
		$this->assertSame( '', ( new IconLibrary( $this->files( array() ) . '/icons' ) )->svg( self::json( self::BOLT ) ) );
	}

	public function test_one_icon_takes_no_query_and_far_less_memory_than_its_set(): void {
		$queries = get_num_queries();
		memory_reset_peak_usage();
		$before = memory_get_usage();

		$this->assertStringContainsString( '<title>WordPress</title>', bs_icon( self::json( '{"set": "simple-icons", "icon": "WordPress"}' ) ) );
		$this->assertLessThan( filesize( BLOCKSTUDIO_DIR . '/build/icons/simple-icons/all.txt' ) / 2, memory_get_peak_usage() - $before );
		$this->assertSame( $queries, get_num_queries() );
	}

	public function test_sets_and_sub_sets_narrow_the_picker(): void {
		$offered = static fn( string $keys ): array => array_column( self::fields( '[{"id": "a", "type": "icon"' . $keys . '}]' )->for_editor()[0]['sets'], 'subSets', 'name' );

		$this->assertSameAsJson( '{"fontawesome-free": ["solid", "regular", "brands"]}', array_slice( $offered( '' ), 0, 1 ) );
		$this->assertSameAsJson( '{"heroicons": ["solid"], "octicons": []}', $offered( ', "sets": ["heroicons", "octicons"], "subSets": "solid"' ) );
		$this->assertSameAsJson( '{"heroicons": ["outline"], "tabler-icons": ["outline"]}', $offered( ', "subSets": ["outline"]' ) );
		$this->assertCount( 15, $offered( ', "sets": "nonsense"' ) );
	}

	public function test_misspelt_names_are_reported(): void {
		$written = self::json(
			'[{"id": "a", "type": "icon", "sets": ["heroicon", "tabler-icons"], "subSets": "outlin", "fallback": ' . self::BOLT . ', "default": {"set": "heroicons", "subSet": "solid", "icon": "academic-capp"}},
			  {"id": "b", "type": "wysiwyg", "toolbar": {"formats": {"blod": true, "link": {"opensInNewTab": true}}}}]'
		);

		$this->assertSameAsJson(
			'{"/0/sets": "Did you mean \"heroicons\"?", "/0/subSets": "Did you mean \"outline\"?", "/0/default": "Did you mean \"academic-cap\"?", "/1/toolbar/formats/blod": "Did you mean \"bold\"?"}',
			array_column( ( new Fields() )->check( $written, array() ), 'fix', 'pointer' )
		);
	}

	public function test_the_picker_gets_a_page_at_a_time(): void {
		$this->log_in( 'contributor' );
		$get = fn( array $query ) => $this->rest( 'GET', self::ROUTE, $query + array( 'set' => 'tabler-icons' ) );

		$first = $get( array() )->get_data();
		$this->assertGreaterThan( 4000, $first['total'] );
		$this->assertCount( 120, $first['icons'] );
		$this->assertSame( $first['icons'][119], $get( array( 'offset' => 119 ) )->get_data()['icons'][0] );
		$this->assertSame( array( 'star-half', 'shield-half' ), array( $get( array( 'search' => 'Half star' ) )->get_data()['icons'][0]['name'], $get( array( 'search' => 'shield-half' ) )->get_data()['icons'][0]['name'] ) );
		$this->assertSame( 404, $get( array( 'set' => '..' ) )->get_status() );

		$markup = $this->rest( 'POST', self::ROUTE, array( 'icons' => array( 'x', self::json( self::BOLT ) ) ) )->get_data();
		$this->assertSame( array( '', bs_icon( self::json( self::BOLT ) ) ), $markup );
	}

	public function test_the_routes_are_for_those_who_edit(): void {
		$this->assertSame( 401, $this->rest( 'GET', self::ROUTE, array( 'set' => 'octicons' ) )->get_status() );
		$this->log_in( 'subscriber' );
		$this->assertSame( 403, $this->rest( 'POST', self::ROUTE, array( 'icons' => array() ) )->get_status() );
	}
}
