<?php

declare(strict_types=1);

namespace Blockstudio\Project\Settings;

use Blockstudio\Project\InvalidFile;
use Blockstudio\Project\Json\JsonFile;
use Blockstudio\Project\Json\JsonLines;
use Blockstudio\Project\Json\RepeatedKeys;
use Blockstudio\Project\Problem;
use Blockstudio\Project\Severity;
use Blockstudio\Project\Suggestion;
use Generator;

/**
 * Finds what is wrong in the settings file or the option.
 *
 * @internal
 */
final class SourceCheck {
	private readonly JsonLines $lines;

	/** @param string $named_file What a filter named in place of the theme's file, or ''. */
	public function __construct( private readonly Source $source, private readonly string $named_file ) {
		$this->lines = JsonLines::of( $source->file ?? '' );
	}

	/** @return list<Problem> */
	public function problems(): array {
		try {
			$written = null === $this->source->file ? $this->source->written : JsonFile::read( $this->source->file );
		} catch ( InvalidFile $invalid ) {
			$message = $invalid->problem->message . ' ' . __( 'All settings have their defaults.', 'blockstudio' );

			return array( Problem::from_array( array( 'message' => $message ) + $invalid->problem->to_array() ) );
		}

		return array(
			...$this->check_named_file(),
			...iterator_to_array( $this->check_group( Schema::defaults(), $written, array() ), false ),
			...RepeatedKeys::problems( $this->source->file ?? '', $this->lines ),
		);
	}

	/** @return list<Problem> */
	private function check_named_file(): array {
		if ( '' === $this->named_file || null !== $this->source->file ) {
			return array();
		}

		$message = __( 'The filter blockstudio/settings/path names this file, but it does not exist.', 'blockstudio' );
		$fix     = __( 'Create it, or return the absolute path of another.', 'blockstudio' );

		return array( new Problem( 'missing_settings_file', $message, $fix, $this->named_file, severity: Severity::Warning ) );
	}

	/**
	 * @param array<mixed> $known
	 * @param array<mixed> $written
	 * @param list<string> $parents
	 * @return Generator<Problem>
	 */
	private function check_group( array $known, array $written, array $parents ): Generator {
		foreach ( $written as $key => $value ) {
			$keys = array( ...$parents, (string) $key );
			$path = implode( '/', $keys );
			if ( null === $value || in_array( $path, Schema::IGNORED, true ) ) {
				continue;
			}

			$type  = Schema::type( $path );
			$group = Source::as_group( $path, $value );

			yield from match ( true ) {
				! array_key_exists( $key, $known ) => $this->check_unknown( (string) $key, $keys, array_map( 'strval', array_keys( $known ) ) ),
				null !== $type                     => $this->check_value( $keys, $type, $value ),
				null !== $group                    => $this->check_group( $known[ $key ], $group, $keys ),
				default                            => array( $this->not_a_group( $keys, $known[ $key ] ) ),
			};
		}
	}

	/**
	 * @param list<string> $keys
	 * @param list<string> $siblings
	 * @return Generator<Problem>
	 */
	private function check_unknown( string $key, array $keys, array $siblings ): Generator {
		$path    = implode( '/', $keys );
		$nearest = Suggestion::nearest( $key, $siblings );
		$is_slip = null !== $nearest && 3 * levenshtein( strtolower( $key ), strtolower( $nearest ) ) < strlen( $key );

		// Themes keep settings of their own at the top level.
		if ( 1 === count( $keys ) && ! $is_slip && null === Schema::type( $key ) ) {
			return;
		}

		$fix = match ( true ) {
			null !== Schema::type( $path ) => __( 'Write each part of the path as an object inside the one before.', 'blockstudio' ),
			/* translators: %s: a valid name. */
			null !== $nearest              => sprintf( __( 'Did you mean "%s"?', 'blockstudio' ), $nearest ),
			/* translators: %s: a list of keys. */
			default                        => sprintf( __( 'The keys here are: %s.', 'blockstudio' ), implode( ', ', $siblings ) ),
		};

		/* translators: %s: the path of a setting. */
		yield $this->problem( 'unknown_setting', sprintf( __( 'The key "%s" is not a setting, and has no effect.', 'blockstudio' ), $path ), $fix, $keys, Severity::Warning );
	}

	/**
	 * @param list<string> $keys
	 * @return Generator<Problem>
	 */
	private function check_value( array $keys, Type $type, mixed $value ): Generator {
		$converted = $type->convert( $value );
		// As JSON, because there 60 and 60.0 are one number.
		if ( wp_json_encode( $converted ) === wp_json_encode( $value ) ) {
			return;
		}

		$path = implode( '/', $keys );
		/* translators: %s: a kind of value, such as "true or false". */
		$fix = sprintf( __( 'Write %s.', 'blockstudio' ), $type->describe() );

		yield null === $converted
			/* translators: %s: the path of a setting. */
			? $this->problem( 'setting_type', sprintf( __( 'The setting "%s" has the wrong type, so its default is used.', 'blockstudio' ), $path ), $fix, $keys, Severity::Error )
			/* translators: 1: the path of a setting, 2: a JSON value. */
			: $this->problem( 'setting_type', sprintf( __( 'The setting "%1$s" is not in the expected form, and is read as %2$s.', 'blockstudio' ), $path, wp_json_encode( $converted, JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE ) ), $fix, $keys, Severity::Warning );
	}

	/**
	 * @param list<string> $keys
	 * @param array<mixed> $known
	 */
	private function not_a_group( array $keys, array $known ): Problem {
		return $this->problem(
			'setting_type',
			/* translators: %s: the path of a group of settings. */
			sprintf( __( '"%s" is a group of settings, not a value, so its defaults are used.', 'blockstudio' ), implode( '/', $keys ) ),
			/* translators: %s: a list of keys. */
			sprintf( __( 'Write an object with any of these keys: %s.', 'blockstudio' ), implode( ', ', array_keys( $known ) ) ),
			$keys,
			Severity::Error
		);
	}

	/** @param list<string> $keys */
	private function problem( string $code, string $message, string $fix, array $keys, Severity $severity ): Problem {
		if ( null === $this->source->file ) {
			/* translators: %s: the name of a database option. */
			$origin = sprintf( __( 'It comes from the option "%s", which a blockstudio.json in the theme replaces.', 'blockstudio' ), Source::OPTION );

			return new Problem( $code, "$message $origin", $fix, '', severity: $severity );
		}

		return new Problem( $code, $message, $fix, $this->source->file, $this->lines->line( JsonLines::pointer( ...$keys ) ), severity: $severity );
	}
}
