<script lang="ts">
	import { formatCount, listed, tr, trStored } from '$lib/language/translate.ts';
	import Tabs from '../../controls/Tabs.svelte';
	import type { LiveFindings } from '../live-findings.svelte.ts';
	import { DISPLAYS, type View } from '../view.svelte.ts';
	import type { Work } from '../work.svelte.ts';
	import Amplitudes from './Amplitudes.svelte';
	import BlochSpheres from './BlochSpheres.svelte';
	import Compare from './Compare.svelte';
	import Density from './Density.svelte';
	import OutcomePicker from './OutcomePicker.svelte';
	import Probabilities from './Probabilities.svelte';
	import RunStatus from './RunStatus.svelte';
	import Shots from './Shots.svelte';
	import Table from './Table.svelte';
	import { chanceText } from './words.ts';

	interface Props {
		work: Work;
		view: View;
		live: LiveFindings;
	}
	let { work, view, live }: Props = $props();

	/** Narrower circuits take no time worth telling. */
	const TIMED_FROM_QUBITS = 16;
	const KERNEL_NAMES = { wasm: 'WebAssembly SIMD', javascript: 'JavaScript' };

	const { display, showsState } = $derived(view);
	const tabs = DISPLAYS.map(({ value, label }) => ({ value, label: trStored(label) }));
	const isSlow = $derived(live.progress !== undefined);
</script>

<section class="card" aria-label={tr('Displays')}>
	<Tabs label={tr('Display')} {tabs} bind:value={view.display}>
		<RunStatus {live} />
		<!-- svelte-ignore a11y_no_noninteractive_tabindex (a region that scrolls must take focus) -->
		<div
			class="body stack"
			class:stale={isSlow}
			role="group"
			aria-label={tr('Results')}
			aria-busy={isSlow}
			tabindex="0"
			hidden={live.failure !== undefined}
		>
			{#if live.findings}
				{@const { report, table, comparison, kernel, milliseconds } = live.findings}
				{#if report.sampledRuns && (showsState || display === 'shots')}
					<p class="notice" data-tone="warn">
						{tr(
							'These measurements can go too many ways to follow them all. The figures are estimates from {runs} runs.',
							{ runs: formatCount(report.sampledRuns) }
						)}
					</p>
				{/if}
				{#if report.kept !== undefined && (showsState || display === 'shots')}
					<p class="notice">
						{tr('Post-selection keeps {share} of the runs. Only those are shown.', {
							share: chanceText(report.kept)
						})}
					</p>
				{/if}
				{#if report.wires && (showsState || display === 'shots')}
					<p class="small muted">
						{tr('Only the wires in use are shown: {wires}. The others stay at |0⟩.', {
							wires: listed(report.wires.map((wire) => `q${wire}`))
						})}
					</p>
				{/if}
				{#if showsState && report.bits.length > 0}<OutcomePicker {report} {view} />{/if}
				{#if display === 'probabilities'}
					<Probabilities {report} />
				{:else if display === 'amplitudes'}
					<Amplitudes {report} />
				{:else if display === 'bloch'}
					<BlochSpheres {report} />
				{:else if display === 'density'}
					<Density {report} {view} document={work.editor.document} />
				{:else if display === 'shots'}
					<Shots {report} {view} />
				{:else if display === 'compare'}
					<Compare {comparison} {work} {view} />
				{:else if table}
					<Table {table} asMatrix={display === 'matrix'} />
				{/if}
				{#if showsState && report.numQubits >= TIMED_FROM_QUBITS}
					<p class="small muted">
						{tr('Simulated in {time} ms with {kernel}.', {
							time: formatCount(milliseconds),
							kernel: KERNEL_NAMES[kernel]
						})}
					</p>
				{/if}
			{/if}
		</div>
	</Tabs>
</section>

<style>
	.card {
		--gap: var(--space-2);
		padding: var(--space-3);
	}
	.card :global([role='tablist']) {
		display: grid;
		grid-template-columns: repeat(4, auto);
		gap: 2px;
	}
	.card :global([role='tab']) {
		padding-inline: var(--space-1);
		font-size: clamp(0.8125rem, 3vw, var(--text-sm));
	}
	.body {
		--gap: var(--space-3);
		position: relative;
		min-height: 12rem;
		max-height: calc(var(--panel-height) - 8rem);
		padding: var(--space-1);
		overflow-y: auto;
		scrollbar-width: thin;
	}
	.stale {
		filter: grayscale(1);
	}
	@media (min-width: 44rem) and (max-width: 61.99rem) {
		.card :global([role='tablist']) {
			grid-template-columns: repeat(8, auto);
		}
	}
</style>
