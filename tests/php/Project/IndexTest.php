<?php

declare(strict_types=1);

namespace Blockstudio\Tests\Project;

use Blockstudio\Plugin;
use Blockstudio\Project\Index\Compiler;
use Blockstudio\Project\Index\Draft;
use Blockstudio\Project\Index\Folder;
use Blockstudio\Project\Index\FolderWalker;
use Blockstudio\Project\Index\Freshness;
use Blockstudio\Project\Index\Indexer;
use Blockstudio\Project\Index\IndexStore;
use Blockstudio\Tests\Support\BlockTestCase;
use PHPUnit\Framework\Attributes\TestWith;

final class IndexTest extends BlockTestCase implements Indexer {
	private int $reads = 0;

	private int $scans = 0;

	public function index( Folder $folder, Draft $draft ): void {
		++$this->reads;
		$draft->details['text'] = array( file_get_contents( $folder->path( 'a.json' ) ) );
	}

	public function test_unchanged_files_are_not_read_again_and_an_edit_within_a_second_is_seen(): void {
		$root = $this->files( array( 'a.json' => 'one' ) );
		$this->text( $root, Freshness::Always );
		$this->assertSame( array( 'one', 1 ), array( $this->text( $root, Freshness::Always ), $this->reads ) );

		$this->files( array( 'a.json' => 'two' ), $root );
		$this->assertSame( 'two', $this->text( $root, Freshness::Always ) );
		$this->assertCount( 2, $this->stored( '*.php' ), 'The table of contents and one detail, and nothing older.' );
	}

	public function test_a_live_site_looks_at_the_files_only_when_a_check_is_due_and_no_other_process_does(): void {
		add_filter( 'blockstudio/cache/watch_debounce', static fn() => HOUR_IN_SECONDS );
		$root = $this->files( array( 'a.json' => 'one' ) );
		$this->text( $root, Freshness::Periodically );
		$this->files( array( 'a.json' => 'two' ), $root );
		$this->scans = 0;
		$this->assertSame( 'one', $this->text( $root, Freshness::Periodically ) );

		touch( $this->stored( 'current' )[0], time() - DAY_IN_SECONDS );
		$this->assertSame( 'one', $this->text( $root, Freshness::Never ) );
		$lock = fopen( $this->stored( 'lock' )[0], 'c' );
		flock( $lock, LOCK_EX );
		$this->assertSame( 'one', $this->text( $root, Freshness::Periodically ) );
		$this->assertSame( 0, $this->scans );

		fclose( $lock );
		$this->assertSame( 'two', $this->text( $root, Freshness::Periodically ) );
	}

	#[TestWith( array( null ) )]
	#[TestWith( array( '' ) )]
	#[TestWith( array( 'printed' ) )]
	#[TestWith( array( '<?php return array(' ) )]
	public function test_any_stored_file_may_be_lost_or_damaged( ?string $damage ): void {
		$root = $this->files( array( 'a.json' => 'one' ) );
		$this->text( $root, Freshness::Never );

		foreach ( $this->stored( '*' ) as $file ) {
			null === $damage ? unlink( $file ) : file_put_contents( $file, $damage );
			$this->assertSame( 'one', $this->text( $root, Freshness::Never ) );

			$this->reads = 0;
			$this->assertSame( array( 'one', 0 ), array( $this->text( $root, Freshness::Never ), $this->reads ) );
		}
	}

	public function test_blocks_work_where_nothing_can_be_written(): void {
		$blocked = $this->files( array( 'file' => '' ) ) . '/file/cache';
		add_filter( 'blockstudio/cache/dir', static fn() => $blocked, PHP_INT_MAX );
		$this->block( 'a', '', files: array( 'index.twig' => '{{ 1 + 1 }}' ) );

		$this->assertSame( '2', self::shown( 'a' ) );
		$this->assertFalse( Plugin::instance()->cache->is_writable() );
	}

	public function test_a_warm_request_loads_the_details_of_only_the_blocks_that_it_renders(): void {
		$files = array( 'blockstudio.json' => '{}' );
		foreach ( array( 'used', 'unused' ) as $slug ) {
			$files[ "blockstudio/$slug/block.json" ] = self::manifest( $slug, self::fields( "{$slug}_field" ) );
			$files[ "blockstudio/$slug/index.php" ]  = $slug;
		}
		$this->theme( $files );
		$queries = get_num_queries();

		$this->restart_plugin();
		$this->assertSame( 'used', self::shown( 'used' ) );

		$loaded = implode( array_map( 'file_get_contents', array_intersect( get_included_files(), $this->stored( '*.php' ) ) ) );
		$this->assertStringContainsString( "'used_field'", $loaded );
		$this->assertStringNotContainsString( "'unused_field'", $loaded );
		$this->assertSame( $queries, get_num_queries() );
	}

	private function text( string $root, Freshness $freshness ): string {
		$compiler = function (): Compiler {
			++$this->scans;
			return new Compiler( new FolderWalker(), array( $this ) );
		};

		return ( new IndexStore( Plugin::instance()->cache, Plugin::instance()->log, $compiler ) )->load( $root, $freshness )->details( 'text' )[0];
	}

	private function stored( string $pattern ): array {
		return glob( Plugin::instance()->cache->path( "index/*/$pattern" ) );
	}
}
