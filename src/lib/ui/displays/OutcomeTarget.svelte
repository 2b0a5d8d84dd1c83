<!-- What a row that is judged by its measurements asks for. -->
<script lang="ts">
	import type { OutcomeRow } from '$lib/course/grading/verdict.ts';
	import { listed, tr, trn } from '$lib/language/translate.ts';
	import { formatPercent, termsOf } from '$lib/math/notation.ts';
	import { settings } from '$lib/storage/settings.svelte.ts';
	import Phrase from '../controls/Phrase.svelte';
	import { wantedReadings } from './comparison.ts';
	import KetSum from './KetSum.svelte';

	let { row }: { row: OutcomeRow } = $props();

	const { target, odds, keptWires = [] } = $derived(row);
	const share = $derived(formatPercent(odds?.wanted ?? 1));
</script>

{#snippet reading()}<b>{wantedReadings(row, settings.bitOrder)}</b>{/snippet}

{#if 'state' in target}
	<KetSum terms={termsOf(target.state)} numQubits={Math.log2(target.state.length)} />
{:else}
	{#if !odds}
		<Phrase text={tr('reads {reading}')} {reading} />
	{:else if odds.exact}
		<Phrase text={tr('reads {reading} exactly {share} of the time')} {reading} {share} />
	{:else}
		<Phrase text={tr('reads {reading} at least {share} of the time')} {reading} {share} />
	{/if}
{/if}
{#if keptWires.length > 0}
	{@const wires = listed(keptWires.map((wire) => `q${wire}`))}
	<p class="small muted">
		{trn(keptWires.length, 'leaves {wires} as it was', 'leaves {wires} as they were', { wires })}
	</p>
{/if}
