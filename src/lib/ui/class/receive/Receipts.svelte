<!-- What became of the latest scan, paste or drop, with the earlier ones folded away. -->
<script lang="ts">
	import CircleAlert from '@lucide/svelte/icons/circle-alert';
	import CircleCheck from '@lucide/svelte/icons/circle-check';
	import { tr } from '$lib/language/translate.ts';
	import type { Receipt } from './file-parcel.ts';
	import { summarizeBatch } from './inbox.svelte.ts';

	let { batches }: { batches: readonly Receipt[][] } = $props();

	/** Of many files, only those that need attention get a line of their own. */
	function linesOf(batch: Receipt[]): Receipt[] {
		if (batch.length === 1) return batch;
		const tone = batch.every(({ route }) => route) ? 'good' : 'warn';
		return [{ tone, text: summarizeBatch(batch) }, ...batch.filter((each) => each.tone !== 'good')];
	}
</script>

{#snippet list(receipts: Receipt[])}
	<ul class="stack">
		{#each receipts as { tone, text }, index (index)}
			<li class="notice" data-tone={tone}>
				{#if tone === 'good'}<CircleCheck size={20} />{:else}<CircleAlert size={20} />{/if}
				{text}
			</li>
		{/each}
	</ul>
{/snippet}

{#if batches.length > 0}{@render list(linesOf(batches[0]))}{/if}
{#if batches.length > 1}
	<details>
		<summary>{tr('Earlier ({count})', { count: batches.length - 1 })}</summary>
		{@render list(batches.slice(1).flatMap(linesOf))}
	</details>
{/if}

<style>
	ul {
		--gap: var(--space-1);
		padding: 0;
	}
	li {
		display: flex;
		gap: var(--space-2);
		font-weight: 500;
		overflow-wrap: anywhere;
	}
</style>
