<?php

declare(strict_types=1);

namespace Blockstudio\Assets\Js;

use Blockstudio\Project\ByteOrderMark;
use Blockstudio\Project\InvalidFile;
use Blockstudio\Project\Libraries;
use Blockstudio\Project\Problem;
use Blockstudio\Project\Severity;
use Peast\Peast;
use Peast\Syntax\Exception as SyntaxError;
use Peast\Syntax\Token;
use Throwable;

/**
 * A parsed module. It is printed from its own text and never from the syntax tree,
 * so that whatever is not replaced keeps its spelling and its meaning.
 *
 * @internal
 */
final class Script {
	/** What the parser needs for each byte of dense code. Running out of memory cannot be caught. */
	private const MEMORY_PER_BYTE = 700;

	private const MAX_BYTES = 512 * KB_IN_BYTES;

	/**
	 * @param list<string>    $characters
	 * @param list<Token>     $tokens
	 * @param list<Reference> $references
	 */
	private function __construct( private readonly array $characters, private readonly array $tokens, public readonly array $references ) {}

	/** False only for a text that surely has none, which spares parsing it. */
	public static function may_have_references( string $source ): bool {
		return 0 !== preg_match( '~\bimport\s*[\s"\'(.{*/]|\bfrom\s*["\'/]~', $source );
	}

	/** @throws InvalidFile If the parser is missing, or the text is beyond it. */
	public static function parse( string $source, string $path ): self {
		if ( ! Libraries::provide( Peast::class ) ) {
			throw self::unreadable( $path, __( 'the JavaScript parser is not installed', 'blockstudio' ), __( 'Run "composer install" in the plugin folder.', 'blockstudio' ) );
		}
		if ( ! self::fits( $source ) ) {
			throw self::unreadable( $path, __( 'it is too large to parse', 'blockstudio' ), __( 'Move libraries into files of their own, and import them from a small script.', 'blockstudio' ) );
		}

		$source = ByteOrderMark::strip( $source );
		try {
			$parser  = Peast::latest( $source, array( 'sourceType' => Peast::SOURCE_TYPE_MODULE ) );
			$scanner = $parser->getScanner()->enableTokenRegistration();
			$program = $parser->parse();

			return new self( mb_str_split( $source, 1, 'UTF-8' ), array_values( $scanner->getTokens() ), ReferenceFinder::in( $program ) );
		} catch ( Throwable $error ) {
			$line = $error instanceof SyntaxError ? $error->getPosition()->getLine() : 1;

			throw self::unreadable( $path, $error->getMessage(), __( 'Correct the syntax, or write it in a way that ES2025 allows.', 'blockstudio' ), $line );
		}
	}

	/** @param array<int, string> $replacements New text, by position in `$references`. */
	public function text( array $replacements ): string {
		$text   = '';
		$offset = 0;
		foreach ( array_intersect_key( $this->references, $replacements ) as $position => $reference ) {
			$text  .= $this->slice( $offset, $reference->start ) . $replacements[ $position ];
			$offset = $reference->end;
		}

		return $text . $this->slice( $offset, count( $this->characters ) );
	}

	/** @param array<int, string> $replacements As for `text()`. */
	public function minified( array $replacements ): string {
		$edits = array();
		foreach ( array_intersect_key( $this->references, $replacements ) as $position => $reference ) {
			$edits[ $reference->start ] = array( $replacements[ $position ], $reference->end );
		}

		$writer = new CompactWriter();
		$offset = 0;
		foreach ( $this->tokens as $token ) {
			$start = $token->getLocation()->getStart()->getIndex();
			$end   = $token->getLocation()->getEnd()->getIndex();
			if ( $start >= $offset ) {
				[ $text, $end ] = $edits[ $start ] ?? array( $this->slice( $start, $end ), $end );
				$writer->add( $this->slice( $offset, $start ), $text, $token->getType() );
				$offset = $end;
			}
		}

		return $writer->text();
	}

	private function slice( int $start, int $end ): string {
		return implode( '', array_slice( $this->characters, $start, $end - $start ) );
	}

	private static function fits( string $source ): bool {
		$limit = wp_convert_hr_to_bytes( (string) ini_get( 'memory_limit' ) );

		return strlen( $source ) <= self::MAX_BYTES && ( $limit <= 0 || strlen( $source ) * self::MEMORY_PER_BYTE < $limit - memory_get_usage() );
	}

	private static function unreadable( string $path, string $reason, string $fix, int $line = 1 ): InvalidFile {
		/* translators: %s: Why the script could not be parsed. */
		$message = sprintf( __( 'This script is delivered as written, without minifying or npm imports: %s.', 'blockstudio' ), rtrim( $reason, '.' ) );

		return new InvalidFile( new Problem( 'script_not_parsed', $message, $fix, $path, max( 1, $line ), '', Severity::Warning ) );
	}
}
