<script lang="ts">
	import { tr } from '$lib/language/translate.ts';
	import { orderLabel } from '$lib/math/notation.ts';
	import type { Report } from '$lib/simulator/inspection/report.ts';
	import { settings } from '$lib/storage/settings.svelte.ts';
	import { afterPaint } from '../../editor/after-paint.svelte.ts';
	import Bar from './Bar.svelte';
	import Dirac from './Dirac.svelte';
	import Figures from './Figures.svelte';
	import Ket from './Ket.svelte';
	import { chanceText, omissionText, rowsOf } from './words.ts';

	let { report }: { report: Report } = $props();

	/** Below this, bars drawn against 100% are too short to compare. */
	const SHORTEST_AT_FULL_SCALE = 0.1;
	const { numQubits, chances } = $derived(report);
	const rows = $derived(
		rowsOf(chances, numQubits, settings.bitOrder, (index) => ({
			index,
			probability: 0
		}))
	);
	/** Rows past these are mostly scrolled out of sight, so they are written a frame later. */
	const FIRST_ROWS = 16;
	const lowerRows = afterPaint(
		() => rows.slice(FIRST_ROWS),
		() => rows.length > FIRST_ROWS
	);
	const largest = $derived(chances.entries[0].probability);
	const scale = $derived(largest < SHORTEST_AT_FULL_SCALE ? largest : 1);
	const fullBar = $derived(
		scale < 1 ? tr('A full bar is {chance}.', { chance: chanceText(scale) }) : ''
	);
	const note = $derived(`${omissionText(chances, numQubits)} ${fullBar}`.trim());
</script>

{#if report.state.kind === 'whole'}<Dirac {report} most={4} />{/if}
<Figures
	label={tr('Probabilities')}
	headings={[orderLabel(report.wires ?? numQubits, settings.bitOrder), '', tr('Chance')]}
>
	{#each [...rows.slice(0, FIRST_ROWS), ...lowerRows.current] as { index, probability }, at (at)}
		<tr class:zero={probability === 0}>
			<Ket {index} {numQubits} />
			<td class="wide"><Bar share={probability / scale} /></td>
			<td class="figure">{chanceText(probability)}</td>
		</tr>
	{/each}
</Figures>
{#if note}<p class="small muted">{note}</p>{/if}
