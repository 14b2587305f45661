<?php

declare(strict_types=1);

namespace Blockstudio\Assets\Js;

/**
 * How a script refers to something, and so which part of its text the reference covers.
 *
 * @internal
 */
enum ReferenceKind {
	/** The string in `import a from 'x'` or `export * from 'x'`. */
	case Bindings;

	/** The whole statement `import 'x';`. */
	case SideEffect;

	/** The string in `import( 'x' )`. */
	case Dynamic;

	/** The string in an import that has attributes, such as `with { type: 'json' }`. */
	case Data;

	/** The keyword of `import( name )`. */
	case Computed;

	/** `import.meta.url`. */
	case OwnUrl;
}
