<!-- Holds the circuit against a pinned one, row by row, as a level does. -->
<script lang="ts">
	import Pin from '@lucide/svelte/icons/pin';
	import type { CircuitDocument } from '$lib/circuit/document/types.ts';
	import { tr, trn } from '$lib/language/translate.ts';
	import { savedCircuits, type SavedCircuit } from '$lib/storage/records/library.ts';
	import type { Findings } from '$lib/worker/services/sandbox.ts';
	import { toast } from '../../controls/messages.svelte.ts';
	import ComparisonTable from '../../displays/ComparisonTable.svelte';
	import GlobalPhaseNote from '../../displays/GlobalPhaseNote.svelte';
	import CircuitThumbnail from '../../editor/CircuitThumbnail.svelte';
	import CircuitPicker from '../CircuitPicker.svelte';
	import type { View } from '../view.svelte.ts';
	import type { Work } from '../work.svelte.ts';

	interface Props {
		comparison: Findings['comparison'];
		work: Work;
		view: View;
	}
	let { comparison, work, view }: Props = $props();

	let choices: SavedCircuit[] | undefined = $state.raw();

	/** Empty when every wire starts at 0. */
	function startsOf({ startStates = [] }: CircuitDocument): string {
		return startStates.join('').replace(/0+$/, '');
	}

	async function choose(): Promise<void> {
		const saved = await savedCircuits.list();
		choices = saved.sort((a, b) => b.updatedAt - a.updatedAt).map(({ data }) => data);
	}

	/** The pinned copy may be the only one left, so letting go of it can be undone. */
	function pin(target: SavedCircuit | undefined): void {
		const before = view.target;
		view.target = target;
		if (before)
			toast(tr('Unpinned “{name}”.', { name: before.name }), {
				label: tr('Undo'),
				run: () => (view.target = before)
			});
	}
</script>

{#if !view.target}
	<p class="muted">
		{tr(
			'Pin a circuit as the target. Then shorten this one, or build another, and see row by row whether it still does the same.'
		)}
	</p>
{:else}
	<div class="target">
		<p><span class="eyebrow">{tr('Target')}</span><br /><b dir="auto">{view.target.name}</b></p>
		<div class="picture"><CircuitThumbnail document={view.target.document} /></div>
	</div>
{/if}
<div class="actions row">
	<button
		type="button"
		class="button"
		class:primary={!view.target}
		onclick={() => pin({ name: work.name, document: work.editor.document })}
	>
		<Pin size={18} />{tr('Pin this circuit')}
	</button>
	<button type="button" class="button" onclick={choose}>{tr('Pin another')}</button>
	{#if view.target}<button type="button" class="button" onclick={() => pin(undefined)}>
			{tr('Unpin')}
		</button>{/if}
</div>
{#if view.target}
	{#if comparison && 'reason' in comparison}
		<p class="notice">{comparison.reason}</p>
	{:else if comparison}
		{@const { rows, numQubits, inputs, total, matching, measurements, globalPhase } = comparison}
		{@const starts = [work.editor.document, view.target.document].map(startsOf)}
		<p role="status" class:same={matching === total && measurements !== 'different'}>
			{#if total > 1}
				{trn(total, '{matching} of {n} row matches', '{matching} of {n} rows match', { matching })}
			{:else}
				{matching === 1 ? tr('The states match') : tr('The states differ')}
			{/if}
		</p>
		{#if measurements === 'different'}
			<p class="notice" data-tone="warn">
				{tr(
					'The two circuits do not measure the same wires into the same bits. The rows show the state just before the measurements.'
				)}
			</p>
		{:else if measurements === 'same'}
			<p class="small muted">{tr('The rows show the state just before the measurements.')}</p>
		{/if}
		{#if inputs === 'prepared'}
			<p class="small muted">
				{tr('A state preparation is meant for one input, so only the start states are tried.')}
			</p>
		{:else if inputs === 'all' && starts.some(Boolean)}
			<p class="small muted">{tr('Every input is tried, so the start states play no part.')}</p>
		{/if}
		{#if inputs !== 'all' && starts[0] !== starts[1]}
			<p class="small muted">
				{tr('The target begins from its own start states, which differ from yours.')}
			</p>
		{/if}
		{#if inputs !== 'prepared'}
			<label class="check">
				<input type="checkbox" bind:checked={view.comparesStartOnly} />
				{tr('Try only the start states')}
			</label>
		{/if}
		{#if rows.length > 0}<ComparisonTable {rows} {numQubits} />{/if}
		{#if rows.length > 0 && rows.length < total}
			<p class="small muted">
				{tr('Shown: {shown} of the {wrong} that do not match.', {
					shown: rows.length,
					wrong: total - matching
				})}
			</p>
		{/if}
		<GlobalPhaseNote phase={globalPhase} />
	{/if}
{/if}

{#if choices}
	<CircuitPicker
		title={tr('Pin a target')}
		saved={choices}
		onpick={pin}
		onclose={() => (choices = undefined)}
	/>
{/if}

<style>
	.target {
		display: grid;
		grid-template-columns: minmax(0, 1fr) minmax(0, 1fr);
		align-items: center;
		gap: var(--space-3);
		overflow-wrap: anywhere;
	}
	.picture {
		display: flex;
		align-items: center;
		justify-content: end;
		height: 3.5rem;
	}
	[role='status'] {
		font-size: var(--text-lg);
		font-weight: 700;
	}
	.same {
		color: var(--good);
	}
	.actions {
		gap: var(--space-2);
	}
	.button {
		padding-inline: var(--space-3);
	}
</style>
