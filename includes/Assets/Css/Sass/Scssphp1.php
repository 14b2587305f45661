<?php

declare(strict_types=1);

namespace Blockstudio\Assets\Css\Sass;

use Blockstudio\Assets\Compiling\Job;
use Blockstudio\Assets\Css\SourceText;
use ScssPhp\ScssPhp\Compiler;
use ScssPhp\ScssPhp\Exception\CompilerException;
use ScssPhp\ScssPhp\Exception\ParserException;
use ScssPhp\ScssPhp\Formatter\OutputBlock;
use ScssPhp\ScssPhp\Node\Number;
use Throwable;

// phpcs:disable WordPress.NamingConventions.ValidVariableName, WordPress.NamingConventions.ValidFunctionName -- The library's names.

/**
 * Version 1 of scssphp, with the pass for calculations before every file, our search for imports, and a budget.
 *
 * @internal
 * @phpstan-ignore class.extendsFinalByPhpDoc (It is final only from version 2 on, where this is not loaded.)
 */
final class Scssphp1 extends Compiler {
	private readonly Budget $budget;

	/** @var list<string> The files that are being imported, the innermost last. */
	private array $importing = array();

	public function __construct( private readonly Job $job, private readonly Imports $imports ) {
		parent::__construct();

		$this->budget = '' === $job->path ? Budget::for_field() : Budget::for_file();
	}

	public function compileString( $source, $path = null ) {
		return parent::compileString( ( new Calculations() )->rewrite( $source ), $path );
	}

	/** @return array{string, string, int} The bare message of what `compileString()` threw, its file and its line. */
	public function explain( Throwable $error ): array {
		if ( $error instanceof ParserException ) {
			[ $file, $line ] = $error->getSourcePosition() ?? array( '', 1 );

			return array( Calculations::without_helpers( explode( " $file on line $line,", $error->getMessage() )[0] ), $file, $line );
		}

		$message = preg_replace( '/^File .*? on line \d+ ERROR: /', '', ( $error->getPrevious() ?? $error )->getMessage() );

		return array( trim( (string) $message ), (string) ( $this->sourceNames[ $this->sourceIndex ] ?? '' ), (int) $this->sourceLine );
	}

	/** @param mixed ...$args */
	public function error( $msg, ...$args ) {
		return new CompilerException( $args ? sprintf( $msg, ...$args ) : $msg );
	}

	public function findImport( $url, $currentDir = null ) {
		if ( self::isCssImport( $url ) ) {
			return null;
		}

		return $this->imports->find( $url, $this->importing ? end( $this->importing ) : $this->job->path ) ?? throw $this->error( "there is no file to import as \"$url\"" );
	}

	protected function importFile( $path, OutputBlock $out ) {
		if ( in_array( $path, $this->importing, true ) ) {
			throw $this->error( basename( $path ) . ' imports itself' );
		}

		$source = SourceText::read( (string) file_get_contents( $path ), $path, $this->job->scope_class ); // phpcs:ignore WordPress.WP.AlternativeFunctions -- A local file.
		$tree   = $this->parserFactory( $path )->parse( str_ends_with( $path, '.css' ) ? $source : ( new Calculations() )->rewrite( $source ) );

		$this->importing[] = $path;
		$this->compileChildrenNoReturn( $tree->children, $out );
		array_pop( $this->importing );
	}

	/**
	 * @param string|array<mixed> $functionReference
	 * @param array<mixed>        $argValues
	 * @return array<mixed>|Number
	 */
	protected function fncall( $functionReference, $argValues ) {
		if ( Calculations::MATH !== $functionReference && Calculations::COLOR !== $functionReference ) {
			return parent::fncall( $functionReference, $argValues );
		}

		$terms = array_column( $argValues, 1 );
		if ( count( $terms ) < 2 ) {
			throw $this->error( 'a calculation or colour has an argument that cannot be read' );
		}

		$name = $this->getStringText( array_shift( $terms ) );
		$call = new RewrittenCall( $this, $name, $terms, fn( $value ) => $this->reduce( $value, true ) );

		// Many themes have a function of their own called `rem` or `color`.
		$is_own = (bool) $this->get( self::$namespaces['function'] . $name, false );

		return Calculations::MATH === $functionReference ? $call->math( $is_own ) : $call->color( $is_own );
	}

	// Every way to loop or to grow passes through one of the following.

	/**
	 * @param array<mixed>|Number $value
	 * @return array<mixed>|Number
	 */
	protected function reduce( $value, $inExp = false ) {
		$this->budget->spend();

		return parent::reduce( $value, $inExp );
	}

	/**
	 * @param array<mixed> $stms
	 * @return array<mixed>|Number|null
	 */
	protected function compileChildren( $stms, OutputBlock $out, $traceName = '' ) {
		$this->budget->spend();

		return parent::compileChildren( $stms, $out, $traceName );
	}

	protected function pushCallStack( $name = '' ) {
		$this->budget->spend();

		parent::pushCallStack( $name );
	}

	/**
	 * @param array<mixed>      $parent
	 * @param array<mixed>      $child
	 * @param array<mixed>|null $selfParentSelectors
	 * @return array<mixed>
	 */
	protected function joinSelectors( $parent, $child, &$stillHasSelf, $selfParentSelectors = null ) {
		$this->budget->spend();

		return parent::joinSelectors( $parent, $child, $stillHasSelf, $selfParentSelectors );
	}

	/**
	 * @param array<mixed> $selector
	 * @param array<mixed> $out
	 * @param-out array<mixed> $out
	 */
	protected function matchExtends( $selector, &$out, $from = 0, $initial = true ) {
		$this->budget->spend();

		parent::matchExtends( $selector, $out, $from, $initial );
	}
}
