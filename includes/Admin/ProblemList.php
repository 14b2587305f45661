<?php

declare(strict_types=1);

namespace Blockstudio\Admin;

use Blockstudio\Analysis\Doctor;
use Blockstudio\Project\Paths;
use Blockstudio\Project\Problem;
use Blockstudio\Project\ProblemLog;

/**
 * The problems as an administrator reads them: rows for the Problems tab, or plain HTML.
 *
 * @internal
 */
final class ProblemList {
	public function __construct( private readonly Doctor $doctor, private readonly ProblemLog $log ) {}

	/** @return list<array<string, mixed>> Their shape is `Problem` in src/admin/types.ts. */
	public function rows(): array {
		$recorded = array_map( self::id( ... ), $this->log->all() );

		return array_map(
			static fn( Problem $problem ): array => array(
				'id'         => self::id( $problem ),
				'file'       => self::file( $problem ),
				'isRecorded' => in_array( self::id( $problem ), $recorded, true ),
			) + $problem->to_array(),
			$this->doctor->problems()
		);
	}

	/** A problem that depends on data would otherwise stay until its file changes. */
	public function clear_recorded(): void {
		$this->log->clear();
	}

	public function html(): string {
		$problems = $this->doctor->problems();

		return $problems ? self::to_html( $problems ) : '<p>' . esc_html__( 'No problems found', 'blockstudio' ) . '</p>';
	}

	/** @param list<Problem> $problems */
	public static function to_html( array $problems ): string {
		// esc_html() would leave an entity in the user's text undecoded, and so change what it reads.
		$escape = static fn( string $text ): string => htmlspecialchars( $text, ENT_QUOTES | ENT_SUBSTITUTE, 'UTF-8' );
		$items  = '';

		foreach ( $problems as $problem ) {
			$place  = '' === $problem->file ? '' : '<code>' . $escape( self::file( $problem ) . ":{$problem->line}" ) . '</code><br>';
			$items .= "<li>$place" . $escape( "{$problem->message} {$problem->fix}" ) . '</li>';
		}

		return "<ul>$items</ul>";
	}

	private static function id( Problem $problem ): string {
		return md5( "{$problem->code}:{$problem->describe()}" );
	}

	private static function file( Problem $problem ): string {
		return '' === $problem->file ? '' : Paths::display( $problem->file );
	}
}
