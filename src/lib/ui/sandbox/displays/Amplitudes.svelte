<script lang="ts">
	import { tr } from '$lib/language/translate.ts';
	import { formatAngle, formatReal, orderLabel } from '$lib/math/notation.ts';
	import type { Amplitude, Report } from '$lib/simulator/inspection/report.ts';
	import { settings } from '$lib/storage/settings.svelte.ts';
	import PhaseDisc from '../../displays/PhaseDisc.svelte';
	import Dirac from './Dirac.svelte';
	import Figures from './Figures.svelte';
	import Ket from './Ket.svelte';
	import { SMALL_AMPLITUDE, chanceText, omissionText, rowsOf } from './words.ts';

	let { report }: { report: Report } = $props();

	/** Smaller discs than this all look empty, so they are then drawn against the largest. */
	const SMALLEST_AT_FULL_SCALE = 0.25;
	/** Rounding must not make the phase of a negative number flicker between π and −π. */
	const ROUNDING = 1e-12;

	const { numQubits, state } = $derived(report);
	const blank = (index: number): Amplitude => ({ index, probability: 0, amplitude: [0, 0] });
	const rows = $derived(rowsOf(state, numQubits, settings.bitOrder, blank));
	const largest = $derived(Math.hypot(...state.entries[0].amplitude));
	const scale = $derived(largest < SMALLEST_AT_FULL_SCALE ? largest : 1);
	const note = $derived(omissionText(state, numQubits));

	const sizeText = (size: number): string =>
		size > 0 && size < SMALL_AMPLITUDE ? size.toPrecision(2) : formatReal(size);
</script>

{#if state.kind === 'unmeasured'}
	<p class="notice">
		{tr(
			'These are the amplitudes just before the final measurements. Choose a reading to see what they leave.'
		)}
	</p>
{:else if state.kind === 'one-of-many'}
	<p class="notice">
		{tr(
			'A measurement or reset has left one of several states. This one has a chance of {probability}.',
			{ probability: chanceText(state.probability) }
		)}
		{#if report.bits.length > 0 && report.outcomes.length > 1 && Object.keys(report.given).length === 0}
			{tr('Choose a reading to see another.')}
		{/if}
	</p>
{/if}
<Dirac {report} most={8} />
<Figures
	label={tr('Amplitudes')}
	headings={[orderLabel(report.wires ?? numQubits, settings.bitOrder), '', tr('Size'), tr('Phase')]}
>
	{#each rows as { index, amplitude: [re, im] }, at (at)}
		{@const size = Math.hypot(re, im)}
		<tr class:zero={size === 0}>
			<Ket {index} {numQubits} />
			<td class="disc"><PhaseDisc amplitude={[re / scale, im / scale]} size={28} /></td>
			<td class="figure">{sizeText(size)}</td>
			<td class="figure">
				{size === 0 ? tr('none') : formatAngle(Math.atan2(Math.abs(im) < ROUNDING ? 0 : im, re))}
			</td>
		</tr>
	{/each}
</Figures>
{#if note}<p class="small muted">{note}</p>{/if}

<style>
	.disc {
		line-height: 0;
	}
</style>
