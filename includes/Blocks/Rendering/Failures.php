<?php

declare(strict_types=1);

namespace Blockstudio\Blocks\Rendering;

use Blockstudio\Project\InvalidFile;
use Blockstudio\Project\Limit;
use Blockstudio\Project\Paths;
use Blockstudio\Project\Problem;
use Blockstudio\Project\ProblemLog;
use Blockstudio\Templates\TemplateError;
use Throwable;

/**
 * Records a render that failed, and words what stands in its place.
 *
 * @internal
 */
final class Failures {
	public function __construct( private readonly ProblemLog $log ) {}

	public function thrown( Render $render, Throwable $exception ): InvalidFile {
		$problem = $exception instanceof InvalidFile ? $exception->problem : TemplateError::problem( $render->type->definition()->template, $exception );
		$problem = Problem::from_array( array( 'block' => $render->type->name ) + $problem->to_array() );

		$this->log->record_exception( $exception instanceof InvalidFile ? $exception->getPrevious() ?? $exception : $exception, $render->type->name, $problem );

		return new InvalidFile( $problem, $exception );
	}

	public function endless( Render $render ): InvalidFile {
		$problem = new Problem(
			'render_depth',
			/* translators: 1: A block name. 2: A number. */
			sprintf( __( 'The template of "%1$s" renders blocks more than %2$d levels deep.', 'blockstudio' ), $render->type->name, Limit::RenderDepth->get() ),
			/* translators: %s: A filter name. */
			sprintf( __( 'Make sure that it does not render itself without end, or raise the limit with the filter %s.', 'blockstudio' ), Limit::RenderDepth->filter() ),
			$render->type->definition()->template,
			block: $render->type->name
		);
		$this->log->record( $problem );

		return new InvalidFile( $problem );
	}

	/** Visitors get nothing, not even the children: the template may have been what kept those private. */
	public function notice( Problem $problem ): string {
		if ( ! current_user_can( 'edit_posts' ) || ( did_action( 'wp' ) && is_feed() ) ) {
			return '';
		}

		return sprintf(
			'<div class="blockstudio-error" role="note" style="%s"><strong>%s</strong><br>%s<br><code>%s</code></div>',
			'padding:1em;border-left:4px solid #d63638;background:#fcf0f1;color:#1e1e1e;font:14px/1.5 system-ui,sans-serif;overflow-wrap:anywhere',
			/* translators: %s: A block name. */
			esc_html( sprintf( __( 'The block %s failed. Visitors do not see this message.', 'blockstudio' ), $problem->block ) ),
			// Shortcodes are expanded after blocks.
			strtr( esc_html( "{$problem->message} {$problem->fix}" ), array( '[' => '&#91;' ) ),
			esc_html( Paths::display( $problem->file ) . ":{$problem->line}" )
		);
	}
}
