<!-- Chooses between the average over all measurement results and the state after one of them. -->
<script lang="ts">
	import { tr } from '$lib/language/translate.ts';
	import type { Report } from '$lib/simulator/inspection/report.ts';
	import { settings } from '$lib/storage/settings.svelte.ts';
	import type { View } from '../view.svelte.ts';
	import { bitsLabel, chanceText, readingsOf, written } from './words.ts';

	let { report, view }: { report: Report; view: View } = $props();

	const { bits, given } = $derived(report);
	const options = $derived(
		report.outcomes
			.map((outcome) => ({ ...outcome, text: written(outcome.digits, settings.bitOrder).join('') }))
			.sort((a, b) => (a.text < b.text ? -1 : 1))
	);
	const chosen = $derived(bits.map((bit) => given[bit] ?? '').join(''));
	const applies = $derived(chosen === '' || options.some(({ digits }) => digits === chosen));
	const id = $props.id();

	// A choice that fits only some of the bits would narrow the displays without showing here.
	$effect(() => {
		if (!applies) view.given = {};
	});
</script>

<div>
	<label class="eyebrow" for={id}>
		{tr('If {bits} read', { bits: bitsLabel(bits, settings.bitOrder) })}
	</label>
	<select
		{id}
		class="input"
		value={chosen}
		onchange={({ currentTarget: { value } }) => (view.given = value ? readingsOf(bits, value) : {})}
	>
		<option value="">{tr('anything (the average)')}</option>
		{#each options as { digits, text, probability } (digits)}
			<option value={digits}>{text} ({chanceText(probability)})</option>
		{/each}
	</select>
</div>

<style>
	div {
		display: flex;
		flex-wrap: wrap;
		align-items: center;
		gap: var(--space-1) var(--space-3);
	}
	select {
		flex: 1 1 14rem;
		min-width: 0;
	}
</style>
