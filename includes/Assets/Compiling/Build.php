<?php

declare(strict_types=1);

namespace Blockstudio\Assets\Compiling;

use Blockstudio\Project\Problem;

/**
 * What came of compiling a source. After a failure it holds the last good result, if there was one.
 *
 * @internal
 * @phpstan-import-type ProblemData from Problem
 * @phpstan-import-type Watched from WatchedFiles
 * @phpstan-type Stylesheet array{path: string, hash: string, size: int}
 * @phpstan-type Result array{name: string, hash: string, size: int, text: string|null, stylesheets: list<Stylesheet>, modules: list<string>}
 * @phpstan-type BuildData array{result: Result|null, has_failed: bool, problems: list<ProblemData>, watched: Watched, time: int}
 */
final class Build {
	/**
	 * @param BuildData   $data
	 * @param string|null $file Where the text is stored. Null if it could not be.
	 */
	public function __construct( public readonly array $data, public readonly ?string $file, private readonly ?string $text = null ) {}

	public function text(): string {
		return $this->text ?? $this->data['result']['text'] ?? ( null === $this->file ? '' : (string) @file_get_contents( $this->file ) ); // phpcs:ignore WordPress.PHP.NoSilencedErrors, WordPress.WP.AlternativeFunctions -- The cache may be deleted at any time.
	}

	/** @return list<Problem> */
	public function problems(): array {
		return array_map( Problem::from_array( ... ), $this->data['problems'] );
	}
}
