<?php

declare(strict_types=1);

namespace Blockstudio\Project;

use Throwable;

/**
 * Problems that show only while the site runs, such as a template that throws.
 *
 * They are kept in the database, so that every server of a site reports to one place.
 * Each is recorded once, and forgotten when its file changes.
 *
 * @internal
 * @phpstan-import-type ProblemData from Problem
 */
final class ProblemLog {
	public const OPTION = 'blockstudio_problems';

	private const MOST_ENTRIES = 100;

	public function record( Problem $problem ): void {
		$entries = $this->entries();
		// The message is no part of the key: it may hold a visitor's input, and differ on each request.
		$key     = md5( "{$problem->code}:{$problem->block}:{$problem->file}:{$problem->line}" );
		$content = FileSignature::content( $problem->file );

		if ( ( $entries[ $key ]['content'] ?? null ) === $content ) {
			return;
		}

		unset( $entries[ $key ] );
		$entries[ $key ] = array(
			'problem' => array( 'message' => wp_check_invalid_utf8( substr( $problem->message, 0, 2000 ), true ) ) + $problem->to_array(),
			'content' => $content,
		);
		update_option( self::OPTION, array_slice( $entries, -self::MOST_ENTRIES, null, true ), false );
		$this->announce( $problem );
	}

	public function record_exception( Throwable $exception, string $context, Problem $problem ): void {
		/**
		 * Fires when an exception from a template or an init file was caught.
		 *
		 * @param Throwable $exception The exception.
		 * @param string    $context   The block's name, or the init file's path.
		 */
		do_action( 'blockstudio/error/exception', $exception, $context );

		$this->record( $problem );
	}

	/** Tells listeners of a problem, without keeping it. */
	public function announce( Problem $problem ): void {
		/**
		 * Fires when a problem is first found.
		 *
		 * @param string $message The file, line, cause and fix.
		 * @param string $level   `warning` or `error`.
		 * @param array  $context The same in parts: `code`, `message`, `fix`, `file`, `line` and `block`.
		 */
		do_action( 'blockstudio/error/logged', $problem->describe(), $problem->severity->value, $problem->to_array() );
	}

	/** @return list<Problem> */
	public function all(): array {
		$problems = array();
		foreach ( $this->entries() as $entry ) {
			if ( FileSignature::content( $entry['problem']['file'] ) === $entry['content'] ) {
				$problems[] = Problem::from_array( $entry['problem'] );
			}
		}

		return $problems;
	}

	public function clear(): void {
		delete_option( self::OPTION );
	}

	/** @return array<string, array{problem: ProblemData, content: string}> */
	private function entries(): array {
		$entries = get_option( self::OPTION );

		return is_array( $entries ) ? $entries : array();
	}
}
