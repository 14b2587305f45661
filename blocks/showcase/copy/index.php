<div useBlockProps class="showcase-copy">
	<pre><?php echo esc_html( $a['text'] ); ?></pre>
	<button type="button" aria-live="polite" data-done="Copied" data-failed="Select it and copy">Copy</button>
</div>
