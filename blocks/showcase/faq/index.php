<?php // The questions read this block's fields as context. ?>
<section useBlockProps>
	<RichText attribute="title" tag="h2" placeholder="Write a heading" />
	<InnerBlocks allowedBlocks='["showcase/question"]' template='["showcase/question"]' />
</section>
