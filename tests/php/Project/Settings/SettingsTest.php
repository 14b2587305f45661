<?php

declare(strict_types=1);

namespace Blockstudio\Tests\Project\Settings;

use Blockstudio\Project\Settings\Schema;
use Blockstudio\Project\Settings\SettingsStore;
use Blockstudio\Settings;
use Blockstudio\Tests\Support\TestCase;
use PHPUnit\Framework\Attributes\DataProvider;

final class SettingsTest extends TestCase {
	public function test_the_file_merges_over_the_defaults_and_keeps_unknown_keys(): void {
		$written = array(
			'assets' => array(
				'minify' => array( 'js' => true ),
				'reset'  => true,
			),
			'api'    => array( 'colour' => 'teal' ),
		);
		$this->theme( array( 'blockstudio.json' => $written ) );

		$this->assertSame(
			array(
				'css' => false,
				'js'  => true,
			),
			Settings::get( 'assets/minify' )
		);
		$this->assertSame(
			array(
				'enabled'   => true,
				'fullWidth' => array(),
			),
			Settings::get( 'assets/reset' )
		);
		$this->assertSame( 'teal', Settings::get( 'api/colour' ) );
		$this->assertSame( 'none', Settings::get( 'api/colour/deeper', default: 'none' ) );
		$this->assertFalse( Settings::get( 'ui/enabled', 'none' ) );
		$this->assertSame( $written, Settings::get_raw() );
		$this->assertSame( array(), Settings::errors() );
	}

	public function test_a_child_theme_does_not_inherit_the_file(): void {
		$this->theme( array(), $this->theme( array( 'blockstudio.json' => '{"ui":{"enabled":true}}' ) ) );

		$this->assertFalse( Settings::get( 'ui/enabled' ) );
	}

	public function test_the_option_counts_only_without_a_file(): void {
		update_option( 'blockstudio_settings', json_decode( '{"users":{"ids":[7]},"ui":{"enabled":"perhaps"}}' ) );
		$theme = $this->theme();
		$this->assertSame( array( 7 ), Settings::get( 'users/ids' ) );
		$this->assertStringContainsString( 'the option "blockstudio_settings"', Settings::errors()[0] );

		$this->files( array( 'blockstudio.json' => '{}' ), $theme );
		Settings::reload();
		$this->assertSame( array(), Settings::get( 'users/ids' ) );
	}

	public function test_filters_added_after_a_read_count(): void {
		$this->theme( array( 'blockstudio.json' => '{"cache":{"path":"first"}}' ) );
		$this->assertSame( 'first', Settings::get( 'cache/path' ) );

		$other = $this->files( array( 'other.json' => '{"cache":{"path":"second"}}' ) ) . '/other.json';
		add_filter( 'blockstudio/settings/path', static fn(): string => $other );
		$this->assertSame( 'second', Settings::get( 'cache/path' ) );

		add_filter( 'blockstudio/settings/cache/path', strtoupper( ... ) );
		$this->assertSame( 'SECOND', Settings::get( 'cache/path' ) );
	}

	public function test_each_filter_runs_once_in_order_and_all_reads_agree(): void {
		$this->theme( array( 'blockstudio.json' => '{"blockEditor":{"cssClasses":["file"]}}' ) );
		add_filter( 'blockstudio/settings/blockEditor/cssClasses', static fn( array $list ): array => array( ...$list, 'legacy' ) );
		add_filter( 'blockstudio/settings/block_editor/css_classes', static fn( array $list ): array => array( ...$list, 'snake' ) );
		add_filter( 'blockstudio/settings/block_editor', static fn( array $group ): array => array_merge_recursive( $group, array( 'cssClasses' => array( 'group' ) ) ) );
		add_filter( 'blockstudio/settings', static fn( array $tree ): array => array_merge_recursive( $tree, array( 'blockEditor' => array( 'cssClasses' => array( 'tree' ) ) ) ) );
		add_filter( 'blockstudio/settings/users/roles', static fn( array $list ): array => array( ...$list, 'editor' ) );
		$expected = array( 'file', 'tree', 'group', 'snake', 'legacy' );

		$this->assertSame( $expected, Settings::get( 'blockEditor/cssClasses' ) );
		$this->assertSame( $expected, Settings::get( 'blockEditor' )['cssClasses'] );
		$this->assertSame( $expected, Settings::get_all()['blockEditor']['cssClasses'] );
		$this->assertSame( array( 'editor' ), Settings::get( 'users/roles' ) );
	}

	public function test_a_filter_may_read_settings_and_use_the_shorthand(): void {
		add_filter( 'blockstudio/settings', static fn( array $tree ): array => $tree + array( 'copy' => Settings::get( 'cache/path' ) ) );
		add_filter( 'blockstudio/settings/assets/reset', '__return_true' );

		$this->assertSame( 'blockstudio/cache', Settings::get( 'copy' ) );
		$this->assertSame(
			array(
				'enabled'   => true,
				'fullWidth' => array(),
			),
			Settings::get( 'assets/reset' )
		);
	}

	public function test_the_legacy_assets_filter_yields_to_the_file(): void {
		add_filter( 'blockstudio/assets', '__return_false' );
		$this->assertFalse( Settings::get( 'assets/enqueue' ) );

		$this->theme( array( 'blockstudio.json' => '{"assets":{"enqueue":true}}' ) );
		$this->assertTrue( Settings::get( 'assets/enqueue' ) );
	}

	public function test_typed_getters_fall_back_on_another_type(): void {
		$this->theme( array( 'blockstudio.json' => '{"own":{"no":"false","count":"12","text":"a","list":[1]}}' ) );

		$this->assertSame(
			array( false, 12, 'a', array( 1 ) ),
			array( Settings::get_bool( 'own/no', true ), Settings::get_int( 'own/count' ), Settings::get_string( 'own/text' ), Settings::get_array( 'own/list' ) )
		);
		$this->assertSame(
			array( true, 3, 'b', array( 2 ) ),
			array( Settings::get_bool( 'own/none', true ), Settings::get_int( 'own/text', 3 ), Settings::get_string( 'own/list', 'b' ), Settings::get_array( 'own/text', array( 2 ) ) )
		);
	}

	public static function mistakes(): array {
		return array(
			'unclear value'       => array( '"assets": { "enqueue": "maybe" }', 'assets/enqueue', true, 'its default is used. Write true or false.' ),
			'boolean as text'     => array( '"assets": { "enqueue": "false" }', 'assets/enqueue', false, 'is read as false' ),
			'one name for a list' => array( '"users": { "roles": "editor" }', 'users/roles', array( 'editor' ), 'is read as ["editor"]' ),
			'a bad list entry'    => array( '"blockTags": { "deny": [ 1, " a/b " ] }', 'blockTags/deny', array( 'a/b' ), 'is read as ["a/b"]' ),
			'a value for a group' => array( '"tailwind": true', 'tailwind/enabled', false, 'any of these keys: enabled, config' ),
			'a misspelt key'      => array( '"assets": { "enque": false }', 'assets/enqueue', true, 'Did you mean "enqueue"?' ),
			'a misspelt group'    => array( '"Assets": { "enqueue": false }', 'assets/enqueue', true, 'Did you mean "assets"?' ),
			'a path as a key'     => array( '"assets/enqueue": false', 'assets/enqueue', true, 'as an object inside' ),
			'a repeated key'      => array( '"dev": { "perf": false, "perf": true }', 'dev/perf', true, 'written twice' ),
		);
	}

	#[DataProvider( 'mistakes' )]
	public function test_a_mistake_is_reported_and_spares_the_rest( string $line, string $path, mixed $value, string $words ): void {
		$theme = $this->theme( array( 'blockstudio.json' => "{\n\"ui\": { \"enabled\": true },\n$line\n}" ) );

		$this->assertSame( $value, Settings::get( $path ) );
		$this->assertTrue( Settings::get( 'ui/enabled' ) );
		$this->assertCount( 1, Settings::errors() );
		$this->assertStringStartsWith( "$theme/blockstudio.json:3: ", Settings::errors()[0] );
		$this->assertStringContainsString( $words, Settings::errors()[0] );
	}

	public function test_a_missing_file_is_reported_only_if_a_filter_named_it(): void {
		$theme = $this->theme();
		$this->assertSame( array(), Settings::errors() );

		add_filter( 'blockstudio/settings/path', static fn(): string => "$theme/none.json" );
		$this->assertStringStartsWith( "$theme/none.json:1: The filter blockstudio/settings/path", Settings::errors()[0] );
	}

	public function test_harmless_forms_are_not_reported(): void {
		$this->theme( array( 'blockstudio.json' => "\u{FEFF}" . '{"$schema":"x","library":true,"ui":null,"dev":[],"cache":{"namespaceGrace":60.0},}' ) );

		$this->assertSame( 60, Settings::get( 'cache/namespaceGrace' ) );
		$this->assertSame( array(), Settings::errors() );
	}

	public function test_an_invalid_file_gives_defaults_and_is_translated_only_when_asked_about(): void {
		update_option( 'blockstudio_settings', array( 'ui' => array( 'enabled' => true ) ) );
		$theme        = $this->theme( array( 'blockstudio.json' => "{\n\"ui\": { \"enabled\": yes }\n}" ) );
		$store        = new SettingsStore();
		$translations = did_filter( 'gettext_blockstudio' );

		$this->assertFalse( $store->get( 'ui/enabled' ) );
		$this->assertSame( $translations, did_filter( 'gettext_blockstudio' ) );
		$this->assertStringStartsWith( "$theme/blockstudio.json:2: Invalid JSON: yes is not a value. All settings have their defaults.", $store->problems()[0]->describe() );
	}

	public function test_reads_cost_no_query_with_a_file_and_one_without(): void {
		$queries = static function (): int {
			wp_cache_flush();
			wp_load_alloptions();
			get_stylesheet_directory();
			$before = get_num_queries();
			array_map( ( new SettingsStore() )->get( ... ), array_keys( Schema::SETTINGS ) );

			return get_num_queries() - $before;
		};

		$this->theme();
		$this->assertSame( 1, $queries() );

		$this->theme( array( 'blockstudio.json' => '{}' ) );
		$this->assertSame( 0, $queries() );
	}

	public function test_the_manual_names_every_setting(): void {
		$manual = file_get_contents( BLOCKSTUDIO_DIR . '/docs/settings.md' );

		foreach ( array_keys( Schema::SETTINGS ) as $path ) {
			[ $group, $rest ] = explode( '/', $path, 2 );
			$this->assertMatchesRegularExpression( "~`($group/)?$rest`~", $manual, $path );
		}
	}
}
