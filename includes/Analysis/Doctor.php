<?php

declare(strict_types=1);

namespace Blockstudio\Analysis;

use Blockstudio\Assets\AssetCatalog;
use Blockstudio\Blocks\Catalog;
use Blockstudio\Fields\Fields;
use Blockstudio\Project\Json\JsonLines;
use Blockstudio\Project\Json\RepeatedKeys;
use Blockstudio\Project\Problem;
use Blockstudio\Project\ProblemLog;
use Blockstudio\Project\Settings\SettingsStore;
use Blockstudio\Project\Severity;
use Blockstudio\Templates\Templates;
use Generator;

/**
 * Everything that is wrong in the site's files, for every place that shows it.
 *
 * @internal
 */
final class Doctor {
	public function __construct(
		private readonly Catalog $catalog,
		private readonly Fields $fields,
		private readonly SettingsStore $settings,
		private readonly ProblemLog $log,
		private readonly Templates $templates,
		private readonly AssetCatalog $assets,
	) {}

	/** @return list<Problem> Each once: errors first, then by file and line. */
	public function problems(): array {
		$problems = array();
		foreach ( $this->findings() as $problem ) {
			$problems[ "{$problem->code}:{$problem->describe()}" ] ??= $problem;
		}

		usort( $problems, self::compare( ... ) );

		return $problems;
	}

	/** @return Generator<Problem> */
	private function findings(): Generator {
		yield from $this->catalog->problems();
		yield from $this->manifest_problems();
		yield from ( new FieldFileCheck( $this->fields ) )->problems();
		yield from $this->missing_engines();
		yield from $this->assets->problems();
		yield from $this->settings->problems();
		yield from $this->log->all();
	}

	/** @return Generator<Problem> */
	private function manifest_problems(): Generator {
		$field_checks = array();

		foreach ( $this->catalog->manifests() as [ 'file' => $file, 'name' => $name, 'json' => $json ] ) {
			$field_checks[ $name ] ??= new FieldCheck( $this->fields, $this->catalog->type( $name )?->reserved_ids() ?? array() );

			$lines    = JsonLines::of( $file );
			$findings = array( ...KeyCheck::of( $json, BlockSchema::KEYS ), ...$field_checks[ $name ]->add_layer( $json ) );

			foreach ( $findings as $finding ) {
				yield new Problem( $finding->code, $finding->message, $finding->fix, $file, $lines->line( $finding->pointer ), $name, $finding->severity );
			}
			yield from RepeatedKeys::problems( $file, $lines, $name );
		}
	}

	/** @return Generator<Problem> */
	private function missing_engines(): Generator {
		foreach ( $this->catalog->types() as $name => $type ) {
			$problem = $this->templates->missing_engine( $type->definition()->template );
			if ( null !== $problem ) {
				yield Problem::from_array( array( 'block' => $name ) + $problem->to_array() );
			}
		}
	}

	private static function compare( Problem $one, Problem $other ): int {
		return array( Severity::Error !== $one->severity, $one->file, $one->line ) <=> array( Severity::Error !== $other->severity, $other->file, $other->line );
	}
}
