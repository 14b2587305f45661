<?php

declare(strict_types=1);

namespace Blockstudio\Blocks\Components;

/**
 * The tags that templates may print, and the props of each that are no HTML attributes.
 *
 * @internal
 */
enum Component: string {
	case InnerBlocks      = 'InnerBlocks';
	case RichText         = 'RichText';
	case MediaPlaceholder = 'MediaPlaceholder';

	/** @return list<string> */
	public function props(): array {
		return match ( $this ) {
			self::InnerBlocks      => array( 'tag', 'allowedBlocks', 'prioritizedInserterBlocks', 'template', 'templateLock', 'renderAppender', 'orientation', 'templateInsertUpdatesSelection', 'defaultBlock', 'directInsert' ),
			self::RichText         => array( 'tag', 'attribute', 'placeholder', 'allowedFormats', 'autocompleters', 'multiline', 'preserveWhiteSpace', 'withoutInteractiveFormatting' ),
			self::MediaPlaceholder => array(),
		};
	}
}
