<?php

declare(strict_types=1);

namespace Blockstudio\Project\Index;

use Blockstudio\Project\Problem;

/**
 * An index while the indexers fill it.
 *
 * @internal
 */
final class Draft {
	/** @var array<string, array<string, mixed>> The table of contents, which every request loads. */
	public array $sections = array();

	/** @var array<string, array<mixed>> What is loaded only on demand, by key. */
	public array $details = array();

	/** @var list<Problem> */
	public array $problems = array();

	/** @var array<string, string> Folder that an indexer took up => the block it belongs to, or ''. */
	public array $owners = array();
}
