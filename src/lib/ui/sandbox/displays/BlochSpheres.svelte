<script lang="ts">
	import { tr } from '$lib/language/translate.ts';
	import type { Report } from '$lib/simulator/inspection/report.ts';
	import { describeBloch, isEntangled } from '../../displays/bloch-words.ts';
	import BlochSphere from '../../displays/BlochSphere.svelte';

	let { report }: { report: Report } = $props();
</script>

<ul>
	{#each report.bloch as point, at (at)}
		{@const qubit = report.wires?.[at] ?? at}
		<li>
			<span aria-hidden="true"><BlochSphere {point} name="q{qubit}" size={104} /></span>
			<b>q{qubit}</b>
			<span class="small">{describeBloch(point)}</span>
		</li>
	{/each}
</ul>
{#if report.bloch.some(isEntangled)}
	<p class="small muted">
		{tr(
			'A short arrow in a dashed sphere: that wire has no state of its own, because it is entangled with others or its measurement could go either way.'
		)}
	</p>
{/if}

<style>
	ul {
		display: grid;
		grid-template-columns: repeat(auto-fit, minmax(7.5rem, 1fr));
		gap: var(--space-3) 0;
		padding: 0;
		list-style: none;
	}
	li {
		display: grid;
		align-content: start;
		justify-items: center;
		padding-inline: var(--space-1);
		text-align: center;
	}
	.muted {
		font-size: var(--text-xs);
	}
</style>
