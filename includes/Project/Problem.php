<?php

declare(strict_types=1);

namespace Blockstudio\Project;

/**
 * Something wrong in a user's file: what, where, and how to fix it. All of it is plain text.
 *
 * @internal
 * @phpstan-type ProblemData array{code: string, message: string, fix: string, file: string, line: int, block: string, severity: string}
 */
final class Problem {
	public function __construct(
		public readonly string $code,
		public readonly string $message,
		public readonly string $fix,
		public readonly string $file,
		public readonly int $line = 1,
		public readonly string $block = '',
		public readonly Severity $severity = Severity::Error,
	) {}

	/** @param ProblemData $data */
	public static function from_array( array $data ): self {
		return new self( $data['code'], $data['message'], $data['fix'], $data['file'], $data['line'], $data['block'], Severity::from( $data['severity'] ) );
	}

	/** @return ProblemData */
	public function to_array(): array {
		return array(
			'code'     => $this->code,
			'message'  => $this->message,
			'fix'      => $this->fix,
			'file'     => $this->file,
			'line'     => $this->line,
			'block'    => $this->block,
			'severity' => $this->severity->value,
		);
	}

	public function describe(): string {
		return trim( "{$this->file}:{$this->line}: {$this->message} {$this->fix}" );
	}
}
