<?php

declare(strict_types=1);

namespace Blockstudio\Tests\Templates;

use Blockstudio\Tests\Support\BlockTestCase;
use PHPUnit\Framework\Attributes\PreserveGlobalState;
use PHPUnit\Framework\Attributes\RunInSeparateProcess;

/** Runs against a stand-in, so it shows what we ask of Timber, and not what Timber does with it. */
final class TimberTest extends BlockTestCase {
	#[RunInSeparateProcess]
	#[PreserveGlobalState( false )]
	public function test_twig_goes_through_timber_with_its_context_and_our_folders(): void {
		require dirname( __DIR__, 2 ) . '/fixtures/timber/Timber.php';
		class_alias( 'Timber\Timber', 'Timber\Site' );
		$this->block( 'a', '', self::fields( 'x' ), array( 'index.twig' => '{{ site }} {% block body %}{% endblock %}' ) );
		$this->block( 'a', '', '"blockstudio": {"override": true}', array( 'index.twig' => "{% extends 'index.twig' %}{% block body %}{{ bs_variables(a) }}{% endblock %}" ) );

		$this->assertSame( 'From Timber --x: 1;', self::shown( 'a', array( 'x' => '1' ) ) );
		$this->assertSame( 1, did_action( 'timber_stand_in_initialized' ) );
		$this->assertSame( array(), apply_filters( 'timber/locations', array() ) );
	}
}
