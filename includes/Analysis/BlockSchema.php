<?php

declare(strict_types=1);

namespace Blockstudio\Analysis;

/**
 * The keys of `block.json`, in the form that KeyCheck reads. The field model checks the fields.
 *
 * @internal
 */
final class BlockSchema {
	public const KEYS = array(
		'apiVersion'       => array( Shape::Number ),
		'name'             => array( Shape::Text ),
		'title'            => array( Shape::Text ),
		'description'      => array( Shape::Text ),
		'category'         => array( Shape::Text ),
		'icon'             => array( Shape::Text, Shape::Map ),
		'keywords'         => array( Shape::Texts ),
		'version'          => array( Shape::Text ),
		'textdomain'       => array( Shape::Text ),
		'parent'           => array( Shape::Texts ),
		'ancestor'         => array( Shape::Texts ),
		'allowedBlocks'    => array( Shape::Texts ),
		'attributes'       => array( Shape::Map ),
		'providesContext'  => array( Shape::Map ),
		'usesContext'      => array( Shape::Texts ),
		'supports'         => array( Shape::Map ),
		'selectors'        => array( Shape::Map ),
		'styles'           => array( Shape::Maps ),
		'example'          => array( Shape::Map ),
		'variations'       => array( Shape::Maps, Shape::Text ),
		'blockHooks'       => array( Shape::Map ),
		'editorScript'     => self::HANDLES,
		'script'           => self::HANDLES,
		'viewScript'       => self::HANDLES,
		'viewScriptModule' => self::HANDLES,
		'editorStyle'      => self::HANDLES,
		'style'            => self::HANDLES,
		'viewStyle'        => self::HANDLES,
		'render'           => array( Shape::Text ),
		'priority'         => array( Shape::Number ),
		'acf'              => array(),
		'blockstudio'      => array(
			Shape::Boolean,
			Shape::Map,
			'keys' => self::OPTIONS,
		),
	);

	private const HANDLES = array( Shape::Text, Shape::Texts );

	private const OPTIONS = array(
		'attributes'         => array( Shape::Items ),
		'component'          => array( Shape::Boolean ),
		'override'           => array( Shape::Boolean ),
		'icon'               => array( Shape::Text ),
		'conditions'         => array( Shape::ListsOfMaps ),
		'refreshOn'          => array( Shape::Texts ),
		'pluginDependencies' => array( Shape::Texts, Shape::Map ),
		'extend'             => array( Shape::Boolean, Shape::Map ),
		'group'              => array( Shape::Text ),
		'island'             => array( Shape::Boolean, Shape::Text, Shape::Map ),
		'editor'             => array(),
		'innerBlocks'        => array(),
		'transforms'         => array(
			Shape::Map,
			'keys' => array( 'from' => array( Shape::Maps ) ),
		),
		'blockEditor'        => array(
			Shape::Map,
			'keys' => array( 'disableLoading' => array( Shape::Boolean ) ),
		),
		'interactivity'      => array(
			Shape::Boolean,
			Shape::Map,
			'keys' => array( 'enqueue' => array( Shape::Boolean ) ),
		),
	);
}
