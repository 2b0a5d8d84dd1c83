<!-- A compact table with a basis state or a reading at the head of each row. -->
<script lang="ts">
	import type { Snippet } from 'svelte';

	interface Props {
		label: string;
		headings: readonly string[];
		/** Rows. Cells of the class `wide` take the spare width, and `figure` aligns a number. */
		children: Snippet;
	}
	let { label, headings, children }: Props = $props();
</script>

<table dir="ltr" aria-label={label}>
	<thead>
		<tr>
			{#each headings as heading, at (at)}
				{#if heading}<th scope="col">{heading}</th>{:else}<td></td>{/if}
			{/each}
		</tr>
	</thead>
	<tbody>{@render children()}</tbody>
</table>

<style>
	table {
		width: 100%;
		border-spacing: 0;
		font-variant-numeric: tabular-nums;
	}
	table :global(:is(th, td)) {
		padding-block: 0.3rem;
		padding-inline: 0 var(--space-3);
		font-weight: 400;
		text-align: start;
	}
	table :global(:is(th, td):last-child) {
		padding-inline-end: 0;
	}
	thead tr th {
		color: var(--ink-soft);
		font-size: 0.8125rem;
		font-weight: 600;
		white-space: nowrap;
	}
	tbody :global(th) {
		white-space: nowrap;
	}
	tbody :global(th.long) {
		font-size: var(--text-xs);
	}
	tbody :global(.wide) {
		width: 100%;
	}
	tbody :global(.figure) {
		font-size: 0.9375rem;
		white-space: nowrap;
	}
	tbody :global(.zero) {
		color: var(--ink-soft);
	}
	@media (max-width: 26rem) {
		tbody :global(th.long) {
			width: 14ch;
			min-width: 14ch;
			white-space: normal;
			word-break: break-all;
		}
	}
</style>
