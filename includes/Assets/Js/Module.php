<?php

declare(strict_types=1);

namespace Blockstudio\Assets\Js;

use Blockstudio\Project\Problem;

/**
 * One of a user's scripts, with what its references lead to. Both maps go by position in the script's references.
 *
 * @internal
 */
final class Module {
	/** @var array<int, array{string, string}> A local file's path, and the query or fragment that followed it. */
	public array $files = array();

	/** @var array<int, string> The path of an npm package's local copy. */
	public array $packages = array();

	/** @var list<string> Every path that was looked at. */
	public array $consulted = array();

	/** @var list<Problem> */
	public array $problems = array();

	/** @param Script|null $script Null if it refers to nothing, or cannot be parsed. */
	public function __construct( public readonly string $path, public readonly string $source, public readonly ?Script $script ) {}

	/** @return list<Reference> */
	public function references(): array {
		return $this->script->references ?? array();
	}
}
