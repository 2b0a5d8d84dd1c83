<!-- The match rate, with a small flag for each row. -->
<script lang="ts">
	import type { Verdict } from '$lib/course/grading/verdict.ts';
	import { tr } from '$lib/language/translate.ts';
	import { settings } from '$lib/storage/settings.svelte.ts';
	import { displayOrder, matchCount } from '../displays/comparison.ts';
	import RowFlag from '../displays/RowFlag.svelte';

	let { verdict }: { verdict: Verdict } = $props();
	const MAX_FLAGS = 8;
	const { rows, solved, brokenRules, matchRate } = $derived(verdict);
</script>

<div class="row">
	<p role="status" class:solved>
		{#if matchRate === 1 && brokenRules.length > 0}
			{tr('{matches}, but a rule is broken', { matches: matchCount(rows) })}
		{:else}
			{matchCount(rows)}{#if solved}<span class="visually-hidden">. {tr('Solved.')}</span>{/if}
		{/if}
	</p>
	{#if rows.length <= MAX_FLAGS}
		<span class="flags">
			{#each displayOrder(rows, settings.bitOrder) as index (index)}
				<RowFlag status={rows[index].status} />
			{/each}
		</span>
	{/if}
</div>

<style>
	.row {
		gap: 0 var(--space-3);
	}
	p {
		font-size: var(--text-lg);
		font-variant-numeric: tabular-nums;
		font-weight: 700;
		letter-spacing: -0.01em;
	}
	.solved {
		color: var(--good);
	}
	.flags {
		display: flex;
		gap: 1px;
	}
	@media (max-width: 34rem) {
		p {
			font-size: var(--text-md);
		}
	}
</style>
