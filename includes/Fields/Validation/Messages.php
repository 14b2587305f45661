<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Validation;

/**
 * What an author reads when a value is past a limit.
 *
 * @internal
 */
final class Messages {
	public static function at_least( Measure $measure, int|float|string $limit ): string {
		$count = (int) $limit;

		return sprintf(
			match ( $measure ) {
				/* translators: %s: a number of characters. */
				Measure::Text, Measure::Html   => _n( 'Enter at least %s character.', 'Enter at least %s characters.', $count, 'blockstudio' ),
				/* translators: %s: a number of choices or files. */
				Measure::Items, Measure::Words => _n( 'Choose at least %s item.', 'Choose at least %s items.', $count, 'blockstudio' ),
				/* translators: %s: a number of rows. */
				Measure::Rows                  => _n( 'Add at least %s row.', 'Add at least %s rows.', $count, 'blockstudio' ),
				/* translators: %s: a date. */
				Measure::Date                  => __( 'Choose %s or later.', 'blockstudio' ),
				/* translators: %s: a number. */
				default                        => __( 'The minimum is %s.', 'blockstudio' ),
			},
			strtr( (string) $limit, 'T', ' ' )
		);
	}

	public static function at_most( Measure $measure, int|float|string $limit ): string {
		$count = (int) $limit;

		return sprintf(
			match ( $measure ) {
				/* translators: %s: a number of characters. */
				Measure::Text, Measure::Html   => _n( 'Enter at most %s character.', 'Enter at most %s characters.', $count, 'blockstudio' ),
				/* translators: %s: a number of choices or files. */
				Measure::Items, Measure::Words => _n( 'Choose at most %s item.', 'Choose at most %s items.', $count, 'blockstudio' ),
				/* translators: %s: a number of rows. */
				Measure::Rows                  => _n( 'Keep at most %s row.', 'Keep at most %s rows.', $count, 'blockstudio' ),
				/* translators: %s: a date. */
				Measure::Date                  => __( 'Choose %s or earlier.', 'blockstudio' ),
				/* translators: %s: a number. */
				default                        => __( 'The maximum is %s.', 'blockstudio' ),
			},
			strtr( (string) $limit, 'T', ' ' )
		);
	}
}
