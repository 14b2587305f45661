<?php

declare(strict_types=1);

namespace Blockstudio\Editor\Policies;

use Blockstudio\Project\Settings\SettingsStore;
use Blockstudio\Project\Settings\Type;
use WP_Block_Type_Registry;

/**
 * The settings below `blockEditor/blocks`.
 *
 * @internal
 */
final class BlockPolicy {
	/** Watches the editor's store, since a style may be registered at any time, from PHP, `block.json` or a script. */
	private const DENY_STYLES = <<<'JS'
		wp.data.subscribe( () => {
			for ( const [ block, denied ] of Object.entries( %s ) ) {
				if ( wp.data.select( wp.blocks.store ).getBlockStyles( block )?.some( ( { name } ) => denied.includes( name ) ) ) {
					wp.blocks.unregisterBlockStyle( block, denied );
				}
			}
		}, wp.blocks.store );
		JS;

	public function __construct( private readonly SettingsStore $settings ) {}

	/** @param mixed $allowed True for all blocks, false for none, or a list of names. */
	public function allowed( mixed $allowed ): mixed {
		$rules = new Rules(
			array(
				'allow' => $this->settings->get( 'blockEditor/blocks/allow' ),
				'deny'  => $this->settings->get( 'blockEditor/blocks/deny' ),
			)
		);
		if ( false === $allowed || ! $rules->restricts() ) {
			return $allowed;
		}

		$names = is_array( $allowed ) ? array_filter( $allowed, 'is_string' ) : array_keys( WP_Block_Type_Registry::get_instance()->get_all_registered() );

		return array_values( array_filter( $names, $rules->permits( ... ) ) );
	}

	/**
	 * @param array<mixed> $categories
	 * @return array<mixed>
	 */
	public function categories( array $categories ): array {
		$rules = $this->settings->get_array( 'blockEditor/blocks/categories' );

		return array_filter( $rules ) ? ( new Rules( $rules ) )->arrange( $categories, 'slug', 'title' ) : $categories;
	}

	/**
	 * @param array<mixed> $ids
	 * @return array<mixed>
	 */
	public function hidden_widgets( array $ids ): array {
		$hidden = Type::Texts->convert( $this->settings->get( 'blockEditor/blocks/legacyWidgets/hide' ) ) ?? array();

		return array_merge( $ids, array_diff( $hidden, $ids ) );
	}

	public function prepare_editor(): void {
		if ( ! $this->settings->get_bool( 'blockEditor/blocks/directory', true ) ) {
			remove_action( 'enqueue_block_editor_assets', 'wp_enqueue_editor_block_directory_assets' );
		}

		// Unregistering a style on the server would also take its CSS from the posts that use it.
		$denied = Type::TextsByName->convert( $this->settings->get( 'blockEditor/blocks/styles/deny' ) );
		if ( $denied ) {
			wp_add_inline_script( 'wp-blocks', sprintf( self::DENY_STYLES, wp_json_encode( $denied, JSON_HEX_TAG ) ) );
		}
	}
}
