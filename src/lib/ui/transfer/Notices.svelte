<!-- What a reader changed or left out. -->
<script lang="ts">
	import type { Notice } from '$lib/formats/reader.ts';
	import { tr } from '$lib/language/translate.ts';

	let { notices }: { notices: readonly Notice[] } = $props();

	const MAX_LISTED = 8;
</script>

{#if notices.length > 0}
	<ul class="notice" data-tone="warn" aria-label={tr('Notices')}>
		{#each notices.slice(0, MAX_LISTED) as { message, line }, index (index)}
			<li>{line ? tr('Line {line}: {message}', { line, message }) : message}</li>
		{/each}
		{#if notices.length > MAX_LISTED}<li>
				{tr('And {count} more.', { count: notices.length - MAX_LISTED })}
			</li>{/if}
	</ul>
{/if}

<style>
	ul {
		display: grid;
		gap: var(--space-1);
		margin: 0;
		list-style: none;
		overflow-wrap: anywhere;
	}
</style>
