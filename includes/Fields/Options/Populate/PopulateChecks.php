<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Options\Populate;

use Blockstudio\Fields\Checks\DidYouMean;
use Blockstudio\Fields\Checks\KeyChecks;
use Blockstudio\Fields\Finding;
use Blockstudio\Project\Severity;

/**
 * Finds what keeps a `populate` from giving options. It runs no query and calls no function.
 *
 * @internal
 */
final class PopulateChecks {
	private const KEYS = array(
		'type'         => 'any',
		'query'        => 'any',
		'function'     => 'any',
		'custom'       => 'any',
		'arguments'    => 'list|object|text',
		'returnFormat' => 'object',
		'position'     => '=before|=after',
		'fetch'        => 'flag',
	);

	/**
	 * @param array<mixed> $populate
	 * @param list<string> $types    Those that the field's type takes.
	 * @return iterable<Finding> With pointers relative to `populate`.
	 */
	public static function check( array $populate, array $types ): iterable {
		yield from KeyChecks::check( $populate, self::KEYS );

		if ( ! in_array( $populate['type'] ?? null, $types, true ) ) {
			yield self::not_one_of( 'type', $populate, $types );
			return;
		}

		yield from match ( $populate['type'] ) {
			'query'    => self::query( $populate ),
			'function' => self::callee( $populate ),
			'custom'   => is_string( $populate['custom'] ?? null ) ? array() : array( self::missing( 'custom' ) ),
			default    => '' !== ( new UrlSource( $populate ) )->url() ? array() : array( self::missing( 'arguments.urlSearch' ) ),
		};
	}

	/**
	 * @param array<mixed> $populate
	 * @return iterable<Finding>
	 */
	private static function query( array $populate ): iterable {
		if ( null === Source::class_of( $populate ) ) {
			yield self::not_one_of( 'query', $populate, array( 'posts', 'terms', 'users' ) );
		}

		yield from self::privileged( QueryArguments::parse( $populate['arguments'] ?? null ) );
	}

	/**
	 * @param array<mixed> $populate
	 * @return iterable<Finding>
	 */
	private static function callee( array $populate ): iterable {
		$name = $populate['function'] ?? null;
		if ( ! is_string( $name ) ) {
			yield self::missing( 'function' );
		} elseif ( Placeholders::occur_in( $name ) || ( new FunctionSource( $populate ) )->lets_values_choose_code() ) {
			yield new Finding(
				'unsafe_populate_placeholder',
				__( 'A placeholder cannot choose the function that runs, so this field gets no options.', 'blockstudio' ),
				__( 'Name one function of your own, and pass it the value under "arguments".', 'blockstudio' ),
				'/function'
			);
		} elseif ( ! is_callable( $name ) ) {
			yield new Finding(
				'unknown_populate_function',
				/* translators: %s: the name of a PHP function. */
				sprintf( __( 'The function "%s" is not defined, so it gives no options.', 'blockstudio' ), $name ),
				__( 'Check its name and namespace, and define it in functions.php or an init.php.', 'blockstudio' ),
				'/function',
				Severity::Warning
			);
		}

		foreach ( array_filter( ( new FunctionSource( $populate ) )->arguments(), 'is_array' ) as $argument ) {
			yield from self::privileged( $argument );
		}
	}

	/**
	 * @param array<mixed> $arguments
	 * @return iterable<Finding>
	 */
	private static function privileged( array $arguments ): iterable {
		foreach ( array_keys( PrivilegedArguments::with_placeholders( $arguments ) ) as $key ) {
			yield new Finding(
				'unsafe_populate_placeholder',
				/* translators: %s: an argument of a query, such as post_status. */
				sprintf( __( 'The argument "%s" is left out: with a placeholder there, any author could choose what it reveals.', 'blockstudio' ), $key ),
				__( 'Write a fixed value, or populate from a function of your own that checks the value.', 'blockstudio' ),
				'/arguments'
			);
		}
	}

	/**
	 * @param array<mixed> $populate
	 * @param list<string> $known
	 */
	private static function not_one_of( string $key, array $populate, array $known ): Finding {
		/* translators: %s: a list of words. */
		$fix = sprintf( __( 'Write one of: %s.', 'blockstudio' ), implode( ', ', $known ) );

		return new Finding(
			'invalid_populate',
			/* translators: %s: "type" or "query". */
			sprintf( __( 'This field cannot be populated with that "%s".', 'blockstudio' ), $key ),
			is_string( $populate[ $key ] ?? null ) ? DidYouMean::or_else( $populate[ $key ], $known, $fix ) : $fix,
			isset( $populate[ $key ] ) ? "/$key" : ''
		);
	}

	private static function missing( string $key ): Finding {
		return new Finding(
			'invalid_populate',
			/* translators: %s: a key in a field's definition. */
			sprintf( __( 'This "populate" has no "%s", so it gives no options.', 'blockstudio' ), $key ),
			/* translators: %s: a key in a field's definition. */
			sprintf( __( 'Add "%s" as a text.', 'blockstudio' ), $key )
		);
	}
}
