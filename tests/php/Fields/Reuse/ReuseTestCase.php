<?php

declare(strict_types=1);

namespace Blockstudio\Tests\Fields\Reuse;

use Blockstudio\Plugin;
use Blockstudio\Project\Problem;
use Blockstudio\Tests\Fields\FieldsTestCase;

/** Themes of reusable fields and blocks. In each file, the list of fields starts on line 2. */
abstract class ReuseTestCase extends FieldsTestCase {
	protected static function field_file( string $name, string $fields, string $folder = 'blockstudio/fields' ): array {
		return array( "$folder/$name/field.json" => "{\"name\": \"$name\", \"attributes\":\n$fields}" );
	}

	/** The block `test/$slug`, which prints its values as JSON unless it is given a template. */
	protected static function block_files( string $slug, string $fields, string $template = '<?php echo wp_json_encode( $a );', string $options = '' ): array {
		return array(
			"blockstudio/$slug/block.json" => "{\"name\": \"test/$slug\", \"blockstudio\": { $options \"attributes\":\n$fields}}",
			"blockstudio/$slug/index.php"  => $template,
		);
	}

	protected static function values( string $slug, string $saved = '{}', array $disabled = array() ): array {
		$attributes = array( 'blockstudio' => array( 'attributes' => self::json( $saved ) ) + compact( 'disabled' ) );

		return self::json( do_blocks( get_comment_delimited_block_content( "test/$slug", $attributes, '' ) ) );
	}

	protected static function editor_fields( string $slug ): array {
		return Plugin::instance()->catalog->type( "test/$slug" )->fields()->for_editor();
	}

	/** @return array<string, string> `code folder:line` => the message and the fix. */
	protected static function problems(): array {
		$problems = Plugin::instance()->doctor()->problems();

		return array_combine(
			array_map( static fn( Problem $problem ): string => "{$problem->code} " . basename( dirname( $problem->file ) ) . ":{$problem->line}", $problems ),
			array_map( static fn( Problem $problem ): string => "{$problem->message} {$problem->fix}", $problems )
		);
	}
}
