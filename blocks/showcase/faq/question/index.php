<details useBlockProps class="showcase-question" <?php echo $a['open'] || $is_editor ? 'open' : ''; ?>>
	<summary>
		<span class="showcase-question__marker"><?php echo esc_html( $c['showcase/faq']['marker'] ?? '' ); ?></span>
		<?php echo esc_html( $a['question'] ); ?>
	</summary>
	<InnerBlocks template='[["core/paragraph", {"placeholder": "Answer it"}]]' />
</details>
