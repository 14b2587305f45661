<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Options\Populate;

use Blockstudio\Fields\Options\OptionList;

/**
 * Where a field's `populate` gets options. Making one runs nothing.
 *
 * @internal
 * @phpstan-import-type Option from OptionList
 */
abstract class Source {
	/**
	 * @param array<mixed>                $populate
	 * @param list<string|int|float|true> $presets  The values in the field's `default` and `fallback`.
	 */
	final public function __construct( protected readonly array $populate, protected readonly array $presets = array() ) {}

	/**
	 * @param array<mixed> $populate
	 * @return class-string<self>|null
	 */
	public static function class_of( array $populate ): ?string {
		return match ( $populate['type'] ?? null ) {
			'function' => FunctionSource::class,
			'custom'   => CustomSource::class,
			'fetch'    => UrlSource::class,
			'query'    => match ( $populate['query'] ?? null ) {
				'posts' => PostSource::class,
				'terms' => TermSource::class,
				'users' => UserSource::class,
				default => null,
			},
			default    => null,
		};
	}

	/**
	 * The options behind saved values, for a template.
	 *
	 * @param list<string|int|float|true> $values
	 * @param bool                        $in_order Whether they must come in the order in which they are offered.
	 * @return list<Option>
	 */
	abstract public function find( array $values, Placeholders $placeholders, bool $in_order ): array;

	/**
	 * What a control shows to the current user.
	 *
	 * @return list<Option>
	 */
	abstract public function offered( Placeholders $placeholders, string $search ): array;

	/**
	 * The options behind saved values, for the current user's control.
	 *
	 * @param list<string|int|float|true> $values
	 * @return list<Option>
	 */
	public function offered_for( array $values, Placeholders $placeholders ): array {
		return $this->find( $values, $placeholders, false );
	}

	/** Whether authors search it, and a choice keeps the label that was saved. */
	public function is_searched(): bool {
		return false;
	}

	public function comes_first(): bool {
		return 'before' === ( $this->populate['position'] ?? null );
	}

	/**
	 * The `OptionSource` of src/fields/options/source.ts. It names no function and no query.
	 *
	 * @return array<string, mixed>
	 */
	public function for_editor(): array {
		return array(
			'comesFirst' => $this->comes_first(),
			'isSearched' => $this->is_searched(),
			'paths'      => Placeholders::paths( array( $this->populate['arguments'] ?? null, $this->populate['custom'] ?? null ) ),
		);
	}

	/** @param 'value'|'label' $part */
	protected function member_name( string $part ): ?string {
		$format = $this->populate['returnFormat'] ?? null;
		$name   = is_array( $format ) ? $format[ $part ] ?? null : null;

		return ( is_string( $name ) && '' !== $name ) || is_int( $name ) ? (string) $name : null;
	}
}
