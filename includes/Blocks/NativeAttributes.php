<?php

declare(strict_types=1);

namespace Blockstudio\Blocks;

/**
 * The attribute names that WordPress itself uses on a block, and that a field can therefore not have.
 *
 * @internal
 */
final class NativeAttributes {
	private const ALWAYS = array( 'blockstudio', 'anchor', 'className', 'lock', 'metadata' );

	private const BY_SUPPORT = array(
		'align'                => array( 'align' ),
		'allowedBlocks'        => array( 'allowedBlocks' ),
		'ariaLabel'            => array( 'ariaLabel' ),
		'background'           => array( 'style' ),
		'color'                => array( 'style', 'backgroundColor', 'textColor', 'gradient' ),
		'dimensions'           => array( 'style' ),
		'filter'               => array( 'style' ),
		'layout'               => array( 'style', 'layout' ),
		'position'             => array( 'style' ),
		'shadow'               => array( 'style' ),
		'spacing'              => array( 'style' ),
		'typography'           => array( 'style', 'fontSize', 'fontFamily' ),
		'__experimentalBorder' => array( 'style', 'borderColor' ),
		'__experimentalLayout' => array( 'style', 'layout' ),
	);

	/**
	 * @param array<mixed> $supports
	 * @return list<string>
	 */
	public static function of_supports( array $supports ): array {
		$names = self::ALWAYS;
		foreach ( array_intersect_key( self::BY_SUPPORT, $supports ) as $support => $added ) {
			if ( false !== $supports[ $support ] ) {
				array_push( $names, ...$added );
			}
		}

		return array_values( array_unique( $names ) );
	}
}
