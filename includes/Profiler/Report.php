<?php

declare(strict_types=1);

namespace Blockstudio\Profiler;

use Blockstudio\Assets\Document;

/**
 * Adds a profile to the finished page, for those who may see it.
 *
 * @internal
 */
final class Report {
	public function __construct( private readonly Profile $profile ) {}

	/** Call it before the template is chosen: the filter is also what has the page buffered. */
	public function register(): void {
		$audience = Audience::of_request();

		if ( Audience::Nothing !== $audience ) {
			add_filter( 'blockstudio/render', fn( string $document ): string => $this->add_to( $document, $audience ), PHP_INT_MAX );
		}
	}

	private function add_to( string $document, Audience $audience ): string {
		$metrics = $this->profile->metrics();

		if ( ! headers_sent() ) {
			header( 'Server-Timing: ' . ServerTiming::of( $metrics ), false );
		}

		return Audience::PanelAndHeader === $audience ? Document::append( $document, '', Panel::of( $metrics ) ) : $document;
	}
}
