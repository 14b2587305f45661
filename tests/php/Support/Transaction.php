<?php

declare(strict_types=1);

namespace Blockstudio\Tests\Support;

/**
 * Undoes what a test writes to the database.
 */
final class Transaction {
	/** @var list<string> */
	private array $tables = array();

	public function __construct( private readonly \wpdb $database ) {
		$database->query( 'START TRANSACTION' );
		add_filter( 'query', $this->keep_tables_temporary( ... ) );
	}

	public function roll_back(): void {
		$this->database->query( 'ROLLBACK' );
		foreach ( $this->tables as $table ) {
			$this->database->query( "DROP TEMPORARY TABLE IF EXISTS `$table`" );
		}
	}

	/** Creating or dropping a real table would commit the transaction. */
	private function keep_tables_temporary( string $query ): string {
		if ( ! preg_match( '/^\s*(CREATE|DROP) TABLE (?:IF (?:NOT )?EXISTS )?`?(\w+)/i', $query, $match ) ) {
			return $query;
		}

		$this->tables[] = $match[2];

		return preg_replace( '/TABLE/i', 'TEMPORARY TABLE', $query, 1 );
	}
}
