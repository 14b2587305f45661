<?php

declare(strict_types=1);

namespace Blockstudio\Assets\Interactivity;

use Blockstudio\Assets\Asset;
use Blockstudio\Assets\Document;
use Blockstudio\Blocks\BlockType;

/**
 * Gives a front-end page the Interactivity runtime and the import map that its blocks need.
 *
 * @internal
 */
final class PageModules {
	private readonly Imports $imports;

	/**
	 * @param array<BlockType> $types  The blocks that have rendered.
	 * @param array<Asset>     $assets Those of the page.
	 */
	public function __construct( array $types, array $assets ) {
		$this->imports = Imports::of( $types, $assets );
	}

	/** Before WordPress prints its modules. */
	public function enqueue(): void {
		$this->imports->announce();

		if ( $this->imports->wants_runtime ) {
			wp_enqueue_script_module( Imports::RUNTIME );
		}
	}

	/** Adds what WordPress could not know yet when it printed. */
	public function complete( string $document ): string {
		$urls = $this->imports->urls();
		if ( ! $urls ) {
			return $document;
		}

		$runtime = array(
			'type' => 'module',
			'src'  => $urls[ Imports::RUNTIME ] ?? '',
			'id'   => Imports::RUNTIME . '-js-module',
		);
		if ( $this->imports->wants_runtime && '' !== $runtime['src'] && ! str_contains( $document, "id=\"{$runtime['id']}\"" ) ) {
			$document = Document::append( $document, '', wp_get_script_tag( $runtime ) );
		}

		return ( new ModuleTags( $document ) )->with( $urls );
	}
}
