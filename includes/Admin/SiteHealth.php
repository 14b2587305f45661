<?php

declare(strict_types=1);

namespace Blockstudio\Admin;

use Blockstudio\Analysis\Doctor;
use Blockstudio\Project\CacheFolder;
use Blockstudio\Project\Paths;

/**
 * The plugin's tests under Tools > Site Health.
 *
 * @internal
 */
final class SiteHealth {
	private const MOST_LISTED = 10;

	public function __construct( private readonly Doctor $doctor, private readonly CacheFolder $cache ) {}

	public function register(): void {
		add_filter( 'site_status_tests', $this->add_tests( ... ) );
	}

	/**
	 * @param array<mixed> $tests
	 * @return array<mixed>
	 */
	private function add_tests( array $tests ): array {
		$tests['direct']['blockstudio_problems'] = array(
			'label' => __( 'Blockstudio files', 'blockstudio' ),
			'test'  => fn(): array => array( 'test' => 'blockstudio_problems' ) + $this->test_problems(),
		);
		$tests['direct']['blockstudio_cache']    = array(
			'label' => __( 'Blockstudio cache', 'blockstudio' ),
			'test'  => fn(): array => array( 'test' => 'blockstudio_cache' ) + $this->test_cache(),
		);

		return $tests;
	}

	/** @return array<string, mixed> */
	private function test_problems(): array {
		$problems = $this->doctor->problems();
		if ( ! $problems ) {
			return self::result( 'good', __( 'Blockstudio found no problems', 'blockstudio' ), self::paragraph( __( 'All blocks and settings were read without a mistake.', 'blockstudio' ) ) );
		}

		/* translators: %s: A number. */
		$label = sprintf( _n( 'Blockstudio found %s problem', 'Blockstudio found %s problems', count( $problems ), 'blockstudio' ), number_format_i18n( count( $problems ) ) );
		if ( ! Screen::is_enabled() ) {
			return self::result( 'recommended', $label, ProblemList::to_html( $problems ) );
		}

		$link = sprintf( '<p><a href="%s">%s</a></p>', esc_url( Screen::url( 'problems' ) ), esc_html__( 'See all problems', 'blockstudio' ) );

		return self::result( 'recommended', $label, ProblemList::to_html( array_slice( $problems, 0, self::MOST_LISTED ) ), $link );
	}

	/** @return array<string, mixed> */
	private function test_cache(): array {
		$slower = __( 'Everything still works, but each request reads all block files again.', 'blockstudio' );
		$folder = Paths::display( $this->cache->path() );

		if ( ! $this->cache->is_enabled() ) {
			$fix = __( 'Remove the setting "cache/enabled", or set it to true.', 'blockstudio' );

			return self::result( 'recommended', __( 'Blockstudio’s cache is turned off', 'blockstudio' ), self::paragraph( "$slower $fix" ) );
		}

		if ( ! $this->cache->is_writable() ) {
			/* translators: %s: A folder. */
			$fix = sprintf( __( 'Let PHP write to %s, or name another folder in the setting "cache/path".', 'blockstudio' ), $folder );

			return self::result( 'recommended', __( 'Blockstudio cannot write its cache', 'blockstudio' ), self::paragraph( "$slower $fix" ) );
		}

		/* translators: %s: A folder. */
		$where = sprintf( __( 'The cache is in %s. Deleting it is always safe.', 'blockstudio' ), $folder );

		return self::result( 'good', __( 'Blockstudio can write its cache', 'blockstudio' ), self::paragraph( $where ) );
	}

	/** @return array<string, mixed> */
	private static function result( string $status, string $label, string $description, string $actions = '' ): array {
		return array(
			'status'      => $status,
			'label'       => $label,
			'description' => $description,
			'actions'     => $actions,
			'badge'       => array(
				'label' => 'Blockstudio',
				'color' => 'blue',
			),
		);
	}

	private static function paragraph( string $text ): string {
		return '<p>' . esc_html( $text ) . '</p>';
	}
}
