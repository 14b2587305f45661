<?php

declare(strict_types=1);

namespace Blockstudio\Fields;

use Blockstudio\Project\Severity;

/**
 * Something wrong in a written field list. The caller knows the file, and finds the line by the JSON pointer.
 *
 * @internal
 */
final class Finding {
	public function __construct(
		public readonly string $code,
		public readonly string $message,
		public readonly string $fix,
		public readonly string $pointer = '',
		public readonly Severity $severity = Severity::Error,
	) {}

	/** The pointer to one member of an object or list. */
	public static function pointer_to( string|int $key ): string {
		return '/' . str_replace( array( '~', '/' ), array( '~0', '~1' ), (string) $key );
	}

	public function below( string $pointer ): self {
		return new self( $this->code, $this->message, $this->fix, $pointer . $this->pointer, $this->severity );
	}
}
