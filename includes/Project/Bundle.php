<?php

declare(strict_types=1);

namespace Blockstudio\Project;

/**
 * One of the plugin's own built scripts, with its stylesheet.
 *
 * @internal
 */
final class Bundle {
	/** @param non-empty-string $handle */
	public function __construct( private readonly string $entry, public readonly string $handle ) {}

	public function is_built(): bool {
		return is_file( BLOCKSTUDIO_DIR . "/build/{$this->entry}.asset.php" );
	}

	/** For a document that WordPress prints no scripts into. The bundle must depend on none. */
	public function script_url(): string {
		return BLOCKSTUDIO_URL . "build/{$this->entry}.js?ver=" . $this->asset()['version'];
	}

	public function enqueue_script(): void {
		$asset = $this->asset();

		wp_enqueue_script( $this->handle, BLOCKSTUDIO_URL . "build/{$this->entry}.js", $asset['dependencies'], $asset['version'], true );
	}

	/** Enqueues the bundle, and gives it its data in a browser global. */
	public function enqueue( string $global_name, mixed $data ): void {
		$json = wp_json_encode( $data, JSON_HEX_TAG | JSON_UNESCAPED_SLASHES | JSON_INVALID_UTF8_SUBSTITUTE | JSON_PARTIAL_OUTPUT_ON_ERROR );

		$this->enqueue_script();
		wp_add_inline_script( $this->handle, "window.{$global_name} = {$json};", 'before' );
		wp_set_script_translations( $this->handle, 'blockstudio' );

		$stylesheet = BLOCKSTUDIO_DIR . "/build/{$this->entry}.css";
		if ( is_file( $stylesheet ) ) {
			wp_enqueue_style( $this->handle, BLOCKSTUDIO_URL . "build/{$this->entry}.css", array( 'wp-components' ), (string) filemtime( $stylesheet ) );
			wp_style_add_data( $this->handle, 'rtl', 'replace' );
		}
	}

	/** @return array{dependencies: list<non-empty-string>, version: string} */
	private function asset(): array {
		return require BLOCKSTUDIO_DIR . "/build/{$this->entry}.asset.php";
	}
}
