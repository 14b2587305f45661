<?php

declare(strict_types=1);

namespace Blockstudio\Assets\Js;

use Blockstudio\Assets\Js\Npm\Package;

/**
 * Picks out the imports that only an import map can resolve.
 *
 * @internal
 */
final class ModuleIds {
	/**
	 * @param list<string> $specifiers
	 * @return list<string>
	 */
	public static function among( array $specifiers ): array {
		return array_values( array_filter( $specifiers, static fn( string $specifier ): bool => preg_match( '~^[^./:][^:]*$~D', $specifier ) && ! Package::is_meant_by( $specifier ) ) );
	}

	/** @return list<string> What a text that cannot be parsed seems to import. A wrong guess names no registered module. */
	public static function guess( string $source ): array {
		preg_match_all( '~\b(?:from|import)\s*\(?\s*["\']([@\w][\w@/.-]*)["\']~', $source, $found );

		return $found[1];
	}
}
