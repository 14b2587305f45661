<?php

declare(strict_types=1);

namespace Blockstudio\Assets\CodeFields;

use Blockstudio\Assets\PageAssets;
use Blockstudio\Blocks\Catalog;
use Blockstudio\Blocks\Rendering\Mode;
use Blockstudio\Blocks\Rendering\Render;
use Blockstudio\Project\CacheFolder;

/**
 * Fills in `%selector%` in the code fields of a render, and delivers those that are assets.
 *
 * @internal
 * @phpstan-import-type Style from InstanceCode
 */
final class CodeFields {
	private ?ScriptTrust $trust = null;

	private ?KsesShield $shield = null;

	/** @var array<string, true> The code in content. A template that hands it on to `bs_block()` does not vouch for it. */
	private array $from_content = array();

	public function __construct( private readonly Catalog $catalog, private readonly CacheFolder $cache, private readonly PageAssets $page ) {}

	/**
	 * Before the template runs.
	 *
	 * @param array<string, mixed> $values What the template would get as `$a`.
	 * @param string               $unique An id that no other render has.
	 */
	public function open( Render $render, array $values, string $unique ): ?InstanceCode {
		$all = iterator_to_array( Code::all( $render->type->fields(), $values ), false );
		if ( ! $all ) {
			return null;
		}

		// In the editor, a change to another field must not make the scripts run again.
		$id        = Mode::FrontEnd === $render->mode ? $unique : 'blockstudio-' . hash( 'xxh64', implode( "\0", array( $render->type->name, ...array_column( $all, 'text' ) ) ) );
		$selecting = array_filter( $all, static fn( Code $code ): bool => str_contains( $code->text, InstanceCode::SELECTOR ) );
		foreach ( $selecting as $code ) {
			$values = $code->replace_in( $values, InstanceCode::with_selector( $code->text, $id ) );
		}

		foreach ( $render->is_from_code ? array() : $all as $code ) {
			$this->from_content += array_fill_keys( array( $code->text, InstanceCode::with_selector( $code->text, $id ) ), true );
		}

		$styles   = array_filter( $all, static fn( Code $code ): bool => $code->is_delivered() && $code->is_style() );
		$scripts  = array_filter( $all, static fn( Code $code ): bool => $code->is_delivered() && $code->is_script() );
		$allowed  = array_filter( $scripts, fn( Code $script ): bool => $this->may_run( $script, $render ) );
		$instance = new InstanceCode( $id, (bool) $selecting, $values, array_map( $this->style( ... ), array_values( $styles ) ), array_column( $allowed, 'text' ), $allowed !== $scripts );

		if ( Mode::FrontEnd === $render->mode && $instance->has_tags() ) {
			$this->page->field_queue()?->reserve( $instance, $render->block );
		}

		return $instance;
	}

	/** After a front-end render that gave output. Returns what has to follow its markup, for lack of a page. */
	public function deliver( InstanceCode $instance ): string {
		$queue = $instance->has_tags() ? $this->page->field_queue() : null;
		$queue?->confirm( $instance );

		return null === $queue ? $instance->style_tags() . $instance->script_tags() : '';
	}

	public function sass(): FieldSass {
		return new FieldSass( $this->cache );
	}

	public function ledger(): ScriptLedger {
		return new ScriptLedger( new SavedCode( $this->catalog ) );
	}

	public function shield(): KsesShield {
		$this->shield ??= new KsesShield( new SavedCode( $this->catalog ), $this->trust() );

		return $this->shield;
	}

	private function may_run( Code $script, Render $render ): bool {
		return ( $render->is_from_code && ! isset( $this->from_content[ $script->text ] ) ) || $this->trust()->allows( $script, $render->type );
	}

	private function trust(): ScriptTrust {
		$this->trust ??= new ScriptTrust( $this->ledger(), new SavedCode( $this->catalog ) );

		return $this->trust;
	}

	/** @return Style */
	private function style( Code $code ): array {
		$compiled = 'scss' === $code->language() ? $this->sass()->compile( $code->text ) : null;

		return array(
			'path'     => $code->path,
			'language' => $code->language(),
			'source'   => $code->text,
			'css'      => $compiled['css'] ?? $code->text,
			'error'    => $compiled['error'] ?? '',
		);
	}
}
