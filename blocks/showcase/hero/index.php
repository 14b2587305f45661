<section useBlockProps class="showcase-hero" <?php bs_render_attributes( $a, array( 'side' ) ); ?>>
	<div class="showcase-hero__text">
		<?php
		bs_render_block(
			array(
				'name' => 'showcase/badge',
				'data' => array( 'text' => $a['badge'] ),
			)
		);
		?>
		<RichText attribute="title" tag="h2" class="showcase-hero__title" placeholder="Write a headline" />
		<InnerBlocks template='[["core/paragraph", {"placeholder": "Say more"}]]' />
	</div>
	<div class="showcase-hero__picture">
		<?php if ( $a['image'] ) : ?>
			<?php echo wp_get_attachment_image( $a['image']['ID'], 'large' ); ?>
		<?php elseif ( $is_editor ) : ?>
			<MediaPlaceholder attribute="image" allowedTypes='["image"]' labels='{"title": "Picture"}' />
		<?php else : ?>
			<?php echo blockstudio_placeholder( 'code' ); // phpcs:ignore WordPress.Security.EscapeOutput -- A bundled SVG. ?>
		<?php endif; ?>
	</div>
</section>
