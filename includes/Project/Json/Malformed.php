<?php

declare(strict_types=1);

namespace Blockstudio\Project\Json;

use Blockstudio\Project\Limit;
use Blockstudio\Project\Problem;
use Exception;

/**
 * A mistake in JSON text. It is put into words only when someone asks.
 *
 * @internal
 */
final class Malformed extends Exception {
	private const MOST_QUOTED_CHARACTERS = 40;

	public function __construct( private readonly Cause $cause, private readonly int $text_line = 1, private readonly string $token = '' ) {
		parent::__construct( $cause->name );
	}

	public function problem( string $path ): Problem {
		[ $cause, $fix ] = $this->wording();

		/* translators: %s: a sentence that says what is wrong. */
		$message = sprintf( __( 'Invalid JSON: %s', 'blockstudio' ), $cause );

		return new Problem( 'invalid_json', $message, $fix, $path, $this->text_line );
	}

	/** @return array{string, string} The cause and the fix. */
	private function wording(): array {
		$token = $this->short_token();

		// phpcs:disable WordPress.WP.I18n.MissingTranslatorsComment -- Each %s is a piece of the file, a size or a filter's name.
		return match ( $this->cause ) {
			Cause::Unreadable       => array( __( 'the file cannot be read.', 'blockstudio' ), __( 'Check that it exists, and let the user that PHP runs as read it.', 'blockstudio' ) ),
			Cause::TooLarge         => array( sprintf( __( 'the file is larger than the limit of %s.', 'blockstudio' ), size_format( Limit::JsonBytes->get() ) ), sprintf( __( 'Make it smaller, or raise the limit with the filter %s.', 'blockstudio' ), Limit::JsonBytes->filter() ) ),
			Cause::TooDeep          => array( __( 'lists and objects are nested deeper than PHP can read.', 'blockstudio' ), __( 'Flatten the structure.', 'blockstudio' ) ),
			Cause::NotText          => array( __( 'the file is not UTF-8 or UTF-16 text.', 'blockstudio' ), __( 'Save it as plain text with the encoding UTF-8.', 'blockstudio' ) ),
			Cause::CodePage         => array( __( 'this line is not UTF-8. The file was probably saved in a legacy code page such as Windows-1252 (ANSI).', 'blockstudio' ), __( 'Save it with the encoding UTF-8.', 'blockstudio' ) ),
			Cause::Blank            => array( __( 'the file is empty.', 'blockstudio' ), __( 'Write an object, at least {}, or delete the file.', 'blockstudio' ) ),
			Cause::NotAnObject      => array( sprintf( __( 'the file starts with %s, but must hold one object.', 'blockstudio' ), $token ), __( 'Remove whatever stands before its { and after its }.', 'blockstudio' ) ),
			Cause::TextAfterEnd     => array( sprintf( __( '%s follows the end of the object.', 'blockstudio' ), $token ), __( 'Remove it, or the } that closes the object too early.', 'blockstudio' ) ),
			Cause::Unclosed         => array( __( 'what opens on this line is never closed.', 'blockstudio' ), sprintf( __( 'Add the missing %s.', 'blockstudio' ), $token ) ),
			Cause::WrongCloser      => array( sprintf( __( 'the brackets do not match: %s was expected here.', 'blockstudio' ), $token ), __( 'Close each [ with ] and each { with }.', 'blockstudio' ) ),
			Cause::OpenComment      => array( __( 'this comment is never closed.', 'blockstudio' ), __( 'End it with */.', 'blockstudio' ) ),
			Cause::OpenString       => array( sprintf( __( 'the text %s is not closed on its line.', 'blockstudio' ), $token ), __( 'Add the closing ", and write line breaks as \n.', 'blockstudio' ) ),
			Cause::BadEscape        => array( sprintf( __( 'a backslash in %s starts no valid escape.', 'blockstudio' ), $token ), __( 'Write a backslash as \\\\.', 'blockstudio' ) ),
			Cause::ControlCharacter => array( sprintf( __( 'the text %s holds a tab or another control character.', 'blockstudio' ), $token ), __( 'Remove it, or write a tab as \t.', 'blockstudio' ) ),
			Cause::CurlyQuotes      => array( sprintf( __( 'curly quotes stand in for straight ones in %s.', 'blockstudio' ), $token ), __( 'Replace them with ", and edit the file in a code editor.', 'blockstudio' ) ),
			Cause::SingleQuotes     => array( sprintf( __( '%s is in single quotes.', 'blockstudio' ), $token ), __( 'Use double quotes.', 'blockstudio' ) ),
			Cause::MergeConflict    => array( __( 'this line marks a merge conflict.', 'blockstudio' ), __( 'Keep one version and remove the markers.', 'blockstudio' ) ),
			Cause::BareKey          => array( sprintf( __( '%s stands where a key was expected.', 'blockstudio' ), $token ), __( 'Put keys in double quotes, and check that the object before is closed.', 'blockstudio' ) ),
			Cause::BadValue         => array( sprintf( __( '%s is not a value.', 'blockstudio' ), $token ), __( 'Put text in double quotes, and write numbers like 0.5.', 'blockstudio' ) ),
			Cause::MissingValue     => array( __( 'a value is missing.', 'blockstudio' ), __( 'Add it, or remove the key or comma before it.', 'blockstudio' ) ),
			Cause::MissingColon     => array( sprintf( __( 'a colon is missing after %s.', 'blockstudio' ), $token ), __( 'Write "key": value.', 'blockstudio' ) ),
			Cause::MissingComma     => array( sprintf( __( 'a comma is missing before %s.', 'blockstudio' ), $token ), __( 'Add a comma after the value on this line.', 'blockstudio' ) ),
			Cause::ExtraComma       => array( __( 'there is a comma too many.', 'blockstudio' ), __( 'Remove it.', 'blockstudio' ) ),
			Cause::StrayText        => array( sprintf( __( '%s follows a complete value.', 'blockstudio' ), $token ), __( 'Write a quote inside text as \", separate values with commas, and close lists with ].', 'blockstudio' ) ),
		};
		// phpcs:enable
	}

	private function short_token(): string {
		$token = (string) preg_replace( '/[\x00-\x1F]/', ' ', $this->token );

		return mb_strlen( $token, 'UTF-8' ) > self::MOST_QUOTED_CHARACTERS ? mb_substr( $token, 0, self::MOST_QUOTED_CHARACTERS, 'UTF-8' ) . '…' : $token;
	}
}
