<?php if ( $a['text'] ) : ?>
	<span class="showcase-badge"><?php echo esc_html( $a['text'] ); ?></span>
<?php endif; ?>
