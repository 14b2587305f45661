<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Types;

use Blockstudio\Fields\Field;
use Blockstudio\Fields\Icons\IconChecks;
use Blockstudio\Fields\Icons\IconLibrary;
use Blockstudio\Fields\Icons\IconSets;
use Blockstudio\Fields\Scope;

/**
 * A bundled icon. It is saved by its names, and its markup always comes from the plugin's own files.
 *
 * @internal
 */
final class IconField extends Field {
	public const KEYS = array(
		'sets'         => 'text|list',
		'subSets'      => 'text|list',
		'returnFormat' => '=object|=element',
	);

	private ?IconLibrary $library = null;

	public static function check( array $definition ): iterable {
		return ( new IconChecks( new IconLibrary() ) )->check( $definition );
	}

	public function for_editor(): array {
		$choices = IconSets::choices( IconChecks::names( $this->definition['sets'] ?? null ), IconChecks::names( $this->definition['subSets'] ?? null ) );

		return array( 'sets' => $choices ) + parent::for_editor();
	}

	protected function resolve( mixed $saved, Scope $scope ): mixed {
		if ( '' === IconLibrary::name_in( $saved ) ) {
			return null;
		}

		$this->library ??= new IconLibrary();
		$element         = $this->library->svg( $saved );

		return 'element' === ( $this->definition['returnFormat'] ?? null ) ? $element : array_replace( $saved, array( 'element' => $element ) );
	}
}
