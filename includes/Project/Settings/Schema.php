<?php

declare(strict_types=1);

namespace Blockstudio\Project\Settings;

/**
 * Every known setting. A new one needs a line here and a row in docs/settings.md.
 *
 * @internal
 */
final class Schema {
	/** Path => type and default. A default of null leaves the setting unset. */
	public const SETTINGS = array(
		'users/ids'                              => array( Type::Integers, array() ),
		'users/roles'                            => array( Type::Texts, array() ),
		'assets/enqueue'                         => array( Type::Boolean, true ),
		'assets/reset/enabled'                   => array( Type::Boolean, false ),
		'assets/reset/fullWidth'                 => array( Type::Texts, array() ),
		'assets/minify/css'                      => array( Type::Boolean, false ),
		'assets/minify/js'                       => array( Type::Boolean, false ),
		'assets/process/scss'                    => array( Type::Boolean, false ),
		'assets/process/scssFiles'               => array( Type::Boolean, true ),
		'assets/output'                          => array( Type::Text, null ),
		'assets/inlineLimit'                     => array( Type::Integer, null ),
		'cache/enabled'                          => array( Type::Boolean, true ),
		'cache/path'                             => array( Type::Text, 'blockstudio/cache' ),
		'cache/namespaceGrace'                   => array( Type::Integer, 86400 ),
		'tailwind/enabled'                       => array( Type::Boolean, false ),
		'tailwind/config'                        => array( Type::Text, '' ),
		'tailwind/output'                        => array( Type::Text, null ),
		'ui/enabled'                             => array( Type::Boolean, false ),
		'blockEditor/disableLoading'             => array( Type::Boolean, false ),
		'blockEditor/enhance'                    => array( Type::Boolean, false ),
		'blockEditor/cssClasses'                 => array( Type::Texts, array() ),
		'blockEditor/cssVariables'               => array( Type::Texts, array() ),
		'blockEditor/blocks/allow'               => array( Type::Texts, array() ),
		'blockEditor/blocks/deny'                => array( Type::Texts, array() ),
		'blockEditor/blocks/directory'           => array( Type::Boolean, true ),
		'blockEditor/blocks/categories/allow'    => array( Type::Texts, array() ),
		'blockEditor/blocks/categories/deny'     => array( Type::Texts, array() ),
		'blockEditor/blocks/categories/rename'   => array( Type::TextByName, array() ),
		'blockEditor/blocks/categories/order'    => array( Type::Texts, array() ),
		'blockEditor/blocks/styles/deny'         => array( Type::TextsByName, array() ),
		'blockEditor/blocks/legacyWidgets/hide'  => array( Type::Texts, array() ),
		'blockEditor/patterns/core'              => array( Type::Boolean, true ),
		'blockEditor/patterns/remote'            => array( Type::Boolean, true ),
		'blockEditor/patterns/theme'             => array( Type::Boolean, true ),
		'blockEditor/patterns/blockstudio'       => array( Type::Boolean, true ),
		'blockEditor/patterns/categories/allow'  => array( Type::Texts, array() ),
		'blockEditor/patterns/categories/deny'   => array( Type::Texts, array() ),
		'blockEditor/patterns/categories/rename' => array( Type::TextByName, array() ),
		'blockEditor/patterns/categories/order'  => array( Type::Texts, array() ),
		'blockEditor/media/openverse'            => array( Type::Boolean, true ),
		'blockEditor/media/imageSizes/allow'     => array( Type::Texts, array() ),
		'blockEditor/media/imageSizes/deny'      => array( Type::Texts, array() ),
		'blockTags/enabled'                      => array( Type::Boolean, false ),
		'blockTags/allow'                        => array( Type::Texts, array() ),
		'blockTags/deny'                         => array( Type::Texts, array() ),
		'blockTags/prefixes'                     => array( Type::Anything, array() ),
		'ai/enableContextGeneration'             => array( Type::Boolean, false ),
		'dev/grab/enabled'                       => array( Type::Boolean, false ),
		'dev/canvas/enabled'                     => array( Type::Boolean, false ),
		'dev/canvas/adminBar'                    => array( Type::Boolean, true ),
		'dev/perf'                               => array( Type::Boolean, false ),
		'editor/formatOnSave'                    => array( Type::Anything, false ),
		'editor/assets'                          => array( Type::Anything, array() ),
		'editor/markup'                          => array( Type::Anything, false ),
	);

	/** Keys of older versions, which are kept and never reported. */
	public const IGNORED = array( '$schema', 'library', 'tailwind/customClasses', 'editor/library' );

	/** @return array<mixed> */
	public static function defaults(): array {
		$tree = array();
		foreach ( self::SETTINGS as $path => [ , $default_value ] ) {
			self::put( $tree, explode( '/', $path ), $default_value );
		}

		return $tree;
	}

	public static function type( string $path ): ?Type {
		return self::SETTINGS[ $path ][0] ?? null;
	}

	/**
	 * What a group becomes when it is given a value that is no object. Null if that means nothing.
	 *
	 * @return array<string, mixed>|null
	 */
	public static function shorthand( string $path, mixed $value ): ?array {
		return 'assets/reset' === $path && is_bool( $value ) ? array( 'enabled' => $value ) : null;
	}

	/**
	 * @param array<mixed> $tree
	 * @param list<string> $keys
	 */
	private static function put( array &$tree, array $keys, mixed $value ): void {
		$node = &$tree;
		foreach ( $keys as $key ) {
			$node = &$node[ $key ];
		}
		$node = $value;
	}
}
