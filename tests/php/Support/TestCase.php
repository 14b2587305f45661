<?php

declare(strict_types=1);

namespace Blockstudio\Tests\Support;

use PHPUnit\Framework\Attributes\After;
use PHPUnit\Framework\Attributes\Before;
use PHPUnit\Framework\Attributes\PostCondition;
use WP_REST_Request;
use WP_REST_Response;

/**
 * A test inside real WordPress. It starts with a newly booted plugin, an empty cache and no user,
 * and what it does to hooks, registries, queues, globals and the database is undone.
 */
abstract class TestCase extends \PHPUnit\Framework\TestCase {
	private static ?Snapshot $clean_wordpress = null;

	private Transaction $open_transaction;

	private Notices $php_notices;

	/** @var list<string> */
	private array $paths_to_delete = array();

	#[Before]
	final protected function enter_wordpress(): void {
		self::$clean_wordpress ??= new Snapshot();

		$this->php_notices = new Notices();
		$this->php_notices->start();
		$this->open_transaction = new Transaction( $GLOBALS['wpdb'] );
		$this->restart_plugin();
	}

	#[PostCondition]
	final protected function verify_notices(): void {
		$this->php_notices->verify();
	}

	#[After]
	final protected function leave_wordpress(): void {
		$this->php_notices->stop();
		$this->open_transaction->roll_back();
		foreach ( array( ...$this->paths_to_delete, WP_CONTENT_DIR . '/blockstudio', WP_CONTENT_DIR . '/uploads' ) as $path ) {
			Files::delete( $path );
		}
		self::$clean_wordpress->restore();
	}

	/** Boots the plugin anew, as the next request would. Files, the cache folder and the test's own hooks stay. */
	protected function restart_plugin(): void {
		PluginLifecycle::restart();
	}

	/** Requires a notice, warning or deprecation with this text. Any other one fails the test. */
	protected function expect_notice( string $text ): void {
		$this->php_notices->expect( $text );
	}

	/**
	 * Writes files into a new folder below wp-content, or into a given one, and gives the folder.
	 *
	 * @param array<string, string|array> $files By relative path. An array is written as JSON.
	 */
	protected function files( array $files = array(), ?string $folder = null ): string {
		$folder ??= WP_CONTENT_DIR . '/' . self::unique_name();
		if ( ! file_exists( $folder ) ) {
			$this->paths_to_delete[] = $folder;
		}
		Files::write( $folder, $files );

		return $folder;
	}

	/**
	 * Activates a new classic theme with these files, restarts the plugin and gives the theme's folder.
	 * Its functions.php is not loaded.
	 *
	 * @param array<string, string|array> $files         As for `files()`.
	 * @param string|null                 $parent_folder What an earlier call gave, to make a child theme.
	 */
	protected function theme( array $files = array(), ?string $parent_folder = null ): string {
		$slug   = self::unique_name();
		$header = "Theme Name: $slug" . ( null === $parent_folder ? '' : "\nTemplate: " . basename( $parent_folder ) );
		$folder = $this->files(
			$files + array(
				'style.css' => "/*\n$header\n*/",
				'index.php' => '<?php',
			),
			get_theme_root() . "/$slug"
		);

		wp_clean_themes_cache( false );
		switch_theme( $slug );
		wp_clean_theme_json_cache();
		$this->restart_plugin();

		return $folder;
	}

	/** Creates a user and gives its ID. */
	protected function user( string $role = 'administrator' ): int {
		return wp_insert_user(
			array(
				'user_login' => self::unique_name(),
				'user_pass'  => 'password',
				'role'       => $role,
			)
		);
	}

	/** Creates a user, makes it the current one and gives its ID. */
	protected function log_in( string $role = 'administrator' ): int {
		return wp_set_current_user( $this->user( $role ) )->ID;
	}

	/** Publishes a post with its content exactly as given, and gives its ID. */
	protected function post( array $fields = array() ): int {
		kses_remove_filters();
		$id = wp_insert_post(
			wp_slash(
				$fields + array(
					'post_title'  => 'A post',
					'post_status' => 'publish',
				)
			),
			true
		);
		kses_init();

		return is_wp_error( $id ) ? self::fail( $id->get_error_message() ) : $id;
	}

	/** Sends a REST request as the current user. The data is the query of a GET, and otherwise the JSON body. */
	protected function rest( string $method, string $route, array $data = array() ): WP_REST_Response {
		$request = new WP_REST_Request( $method, $route );
		if ( 'GET' === $method ) {
			$request->set_query_params( $data );
		} else {
			$request->set_header( 'Content-Type', 'application/json' );
			$request->set_body( wp_json_encode( $data ) );
		}

		return rest_do_request( $request );
	}

	private static function unique_name(): string {
		return 'test-' . bin2hex( random_bytes( 4 ) );
	}
}
