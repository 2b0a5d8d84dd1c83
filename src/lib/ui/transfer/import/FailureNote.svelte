<!-- An error, above the line that it is about. -->
<script lang="ts">
	import { wordAt, type ReadFailure } from '../failure.ts';

	let { failure, text }: { failure: ReadFailure; text: string } = $props();

	/** Letters shown on each side of the place. */
	const CONTEXT = 40;
</script>

<div class="notice stack" data-tone="bad" role="alert">
	<p>{failure.message}</p>
	{#if failure.line && failure.code !== 'unknown-format'}
		{@const { lineStart, from, to, lineEnd } = wordAt(text, failure)}
		{@const before = text.slice(Math.max(lineStart, from - CONTEXT), from)}
		{@const after = text.slice(to, Math.min(lineEnd, to + CONTEXT))}
		<code dir="ltr">{before}<mark>{text.slice(from, to) || ' '}</mark>{after}</code>
	{/if}
</div>

<style>
	.notice {
		--gap: var(--space-2);
		overflow-wrap: anywhere;
	}
	code {
		padding: var(--space-2);
		border-radius: var(--radius-sm);
		background: var(--surface);
		color: var(--ink);
		font-family: var(--font-mono);
		font-size: var(--text-sm);
		white-space: pre-wrap;
	}
	mark {
		border-bottom: 3px solid var(--bad);
		background: var(--bad-soft);
		color: var(--bad);
		font-weight: 700;
	}
</style>
