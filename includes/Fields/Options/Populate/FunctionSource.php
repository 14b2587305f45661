<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Options\Populate;

use Blockstudio\Fields\Options\OptionList;
use ReflectionFunction;
use TypeError;
use ValueError;

/**
 * Options from a PHP function. Its name is always the written one.
 *
 * @internal
 */
final class FunctionSource extends ItemSource {
	/**
	 * WordPress's own functions take their `$args` as a query string too. That is parsed before it is filled,
	 * since a value could otherwise append arguments to it.
	 *
	 * @return list<mixed> As written, with placeholders.
	 */
	public function arguments(): array {
		$arguments = array_values( (array) ( $this->populate['arguments'] ?? array() ) );
		$callee    = Placeholders::occur_in( $arguments ) ? $this->callee() : null;
		$is_core   = null !== $callee && str_starts_with( (string) $callee->getFileName(), (string) realpath( ABSPATH . 'wp-includes' ) );

		foreach ( $is_core ? $callee->getParameters() : array() as $position => $parameter ) {
			if ( 'args' === $parameter->name && is_string( $arguments[ $position ] ?? null ) ) {
				$arguments[ $position ] = wp_parse_args( $arguments[ $position ] );
			}
		}

		return $arguments;
	}

	/** Whether a placeholder stands where the function takes another function, as the first argument of `array_map` does. */
	public function lets_values_choose_code(): bool {
		$arguments = $this->arguments();
		foreach ( Placeholders::occur_in( $arguments ) ? $this->callee()?->getParameters() ?? array() : array() as $position => $parameter ) {
			if ( str_contains( (string) $parameter->getType(), 'callable' ) && Placeholders::occur_in( $arguments[ $position ] ?? null ) ) {
				return true;
			}
		}

		return false;
	}

	protected function options( Placeholders $placeholders ): OptionList {
		$arguments = array();
		foreach ( $this->arguments() as $written ) {
			if ( is_array( $written ) && self::asks_for_closed_content( $written, $placeholders ) ) {
				return new OptionList( null );
			}
			$arguments[] = $placeholders->fill( is_array( $written ) ? PrivilegedArguments::drop_placeholders( $written ) : $written );
		}

		return $this->read_once( array( 'function', $this->populate['function'] ?? null, $arguments ), fn(): mixed => $this->call( $arguments ) );
	}

	/**
	 * @param list<mixed> $arguments
	 * @throws TypeError|ValueError If the function refuses arguments that were all written in the definition.
	 */
	private function call( array $arguments ): mixed {
		try {
			// Through reflection, "3" is accepted for an integer, as in a theme without strict types.
			return $this->lets_values_choose_code() ? null : $this->callee()?->invokeArgs( $arguments );
		} catch ( TypeError | ValueError $error ) {
			// A field that is still empty fills in "", which must not break the block.
			if ( Placeholders::occur_in( $this->arguments() ) ) {
				return null;
			}
			throw $error;
		}
	}

	private function callee(): ?ReflectionFunction {
		$name = $this->populate['function'] ?? null;

		return is_string( $name ) && is_callable( $name ) ? new ReflectionFunction( $name( ... ) ) : null;
	}

	/** @param array<mixed> $written */
	private static function asks_for_closed_content( array $written, Placeholders $placeholders ): bool {
		$rules = array(
			'post_type' => Access::is_open_type( ... ),
			'taxonomy'  => Access::is_open_taxonomy( ... ),
		);

		foreach ( $rules as $key => $is_open ) {
			foreach ( array_filter( (array) ( $written[ $key ] ?? array() ), Placeholders::occur_in( ... ) ) as $item ) {
				$names = (array) $placeholders->fill( $item );
				if ( array_filter( $names, static fn( mixed $name ): bool => is_string( $name ) && $is_open( $name ) ) !== $names ) {
					return true;
				}
			}
		}

		return false;
	}
}
