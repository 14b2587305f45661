<?php

declare(strict_types=1);

namespace Blockstudio\Assets;

/**
 * What the name of an asset file says: `[prefix]anything[suffix].extension`.
 *
 * @internal
 */
final class AssetName {
	public readonly string $extension;

	/** `inline`, `scoped`, `view`, `editor`, or ''. */
	public readonly string $suffix;

	public function __construct( private readonly string $name ) {
		$this->extension = pathinfo( $name, PATHINFO_EXTENSION );
		$this->suffix    = preg_match( '/[.-](inline|scoped|view|editor)\.[a-z]+$/D', $name, $found ) ? $found[1] : '';
	}

	/** @return list<Placement> */
	public function placements(): array {
		if ( str_starts_with( $this->name, 'admin' ) ) {
			return array( Placement::Admin );
		}
		if ( str_starts_with( $this->name, 'block-editor' ) ) {
			return 'js' === $this->extension ? array( Placement::BlockEditor ) : array( Placement::BlockEditor, Placement::Canvas );
		}

		$front_end = str_starts_with( $this->name, 'global' ) ? Placement::EveryPage : Placement::Block;

		return match ( $this->suffix ) {
			'editor' => array( Placement::CanvasLast ),
			'view'   => array( $front_end ),
			default  => array( $front_end, Placement::Canvas ),
		};
	}

	/**
	 * `my/card` and `heroBox.css` give `blockstudio-my-card-hero-box-css`.
	 *
	 * @return non-empty-string
	 */
	public function id( string $owner ): string {
		$name = substr( $this->name, 0, 1 ) . preg_replace_callback( '/[A-Z]/', static fn( array $capital ): string => '-' . strtolower( $capital[0] ), substr( $this->name, 1 ) );

		return strtr( "blockstudio-$owner-$name", '/. ', '---' );
	}
}
