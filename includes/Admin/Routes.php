<?php

declare(strict_types=1);

namespace Blockstudio\Admin;

use WP_REST_Server;

/**
 * The private REST routes behind the admin screen.
 *
 * @internal
 */
final class Routes {
	public function __construct( private readonly BlockList $blocks, private readonly ProblemList $problems ) {}

	public function register(): void {
		$this->add( WP_REST_Server::READABLE, 'blocks', fn(): array => $this->blocks->rows() );
		$this->add( WP_REST_Server::READABLE, 'problems', fn(): array => $this->problems->rows() );
		$this->add( WP_REST_Server::DELETABLE, 'problems/recorded', $this->clear_recorded_problems( ... ) );
	}

	/** @return list<array<string, mixed>> The problems that remain. */
	private function clear_recorded_problems(): array {
		$this->problems->clear_recorded();

		return $this->problems->rows();
	}

	private function add( string $method, string $path, callable $callback ): void {
		register_rest_route(
			'blockstudio/v1',
			"/admin/$path",
			array(
				'methods'             => $method,
				'callback'            => $callback,
				'permission_callback' => static fn(): bool => current_user_can( Screen::CAPABILITY ),
				'show_in_index'       => false,
			)
		);
	}
}
