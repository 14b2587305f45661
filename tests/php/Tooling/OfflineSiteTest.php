<?php

declare(strict_types=1);

namespace Blockstudio\Tests\Tooling;

use Blockstudio\Tests\Support\TestCase;

final class OfflineSiteTest extends TestCase {
	public function test_only_loopback_requests_are_let_through(): void {
		$verdict = static fn( string $url ): mixed => apply_filters( 'pre_http_request', false, array(), $url );

		$this->assertFalse( $verdict( 'http://127.0.0.1:8080/' ) );
		$this->assertSame( 'http_request_not_executed', $verdict( 'https://api.wordpress.org/' )->get_error_code() );
	}
}
