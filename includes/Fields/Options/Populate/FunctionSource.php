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
		$permitted = array_map( static fn( mixed $argument ): mixed => is_array( $argument ) ? PrivilegedArguments::drop_placeholders( $argument ) : $argument, $this->arguments() );
		$arguments = array_map( $placeholders->fill( ... ), $permitted );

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

	/** @return list<mixed> */
	private function arguments(): array {
		return array_values( (array) ( $this->populate['arguments'] ?? array() ) );
	}
}
