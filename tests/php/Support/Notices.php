<?php

declare(strict_types=1);

namespace Blockstudio\Tests\Support;

use PHPUnit\Framework\Assert;

/**
 * Collects PHP's notices, warnings and deprecations. Throwing them instead would change what the
 * code under test does, and a `catch` there would hide them.
 */
final class Notices {
	/** @var list<string> */
	private array $raised = array();

	/** @var list<string> */
	private array $expected = array();

	private int $reporting_before;

	public function start(): void {
		$this->reporting_before = error_reporting( E_ALL );
		set_error_handler( $this->record( ... ) );
	}

	public function stop(): void {
		restore_error_handler();
		error_reporting( $this->reporting_before );
	}

	public function expect( string $text ): void {
		$this->expected[] = $text;
	}

	public function verify(): void {
		$unexpected = $this->raised;
		foreach ( $this->expected as $text ) {
			Assert::assertStringContainsString( $text, implode( "\n", $this->raised ), 'PHP did not raise the expected notice.' );
			$unexpected = array_filter( $unexpected, static fn( string $notice ): bool => ! str_contains( $notice, $text ) );
		}

		if ( $unexpected ) {
			Assert::fail( "PHP raised:\n" . implode( "\n", array_unique( $unexpected ) ) );
		}
	}

	private function record( int $level, string $message, string $file, int $line ): bool {
		if ( 0 === ( error_reporting() & $level ) ) {
			return false;
		}

		$this->raised[] = "$message in $file:$line";

		return true;
	}
}
