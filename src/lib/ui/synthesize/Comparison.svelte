<!-- Every method's figures side by side, filled in as each one finishes. -->
<script lang="ts">
	import { formatCount, tr, trStored } from '$lib/language/translate.ts';
	import { formatPercent } from '$lib/math/notation.ts';
	import type { MethodId, SynthesisResult } from '$lib/compiler/workbench/types.ts';
	import Amount from '../displays/Amount.svelte';
	import { countT, EXACT_ERROR, formatDuration, formatSmall } from './figures.ts';
	import type { Method } from './methods.ts';
	import RunProgress from './RunProgress.svelte';
	import type { Runs } from './runs.svelte.ts';

	interface Props {
		runs: Runs;
		methods: readonly Method[];
		chosen: Method;
		tolerance: number;
		onchoose: (method: MethodId) => void;
	}
	let { runs, methods, chosen, tolerance, onchoose }: Props = $props();

	interface Figure {
		name: string;
		/** Less is better. Undefined where the figure does not apply. */
		cost(outcome: SynthesisResult): number | undefined;
		text?(cost: number): string;
	}

	const FIGURES: Figure[] = [
		{
			name: tr('Two-qubit gates'),
			cost: ({ bound, pairs }) => (bound.pairs > 0 ? pairs : undefined)
		},
		{
			name: tr('T gates'),
			cost: (outcome) => (outcome.bound.pairs === 0 && countT(outcome)) || undefined
		},
		{ name: tr('All gates'), cost: ({ document }) => document.placements.length },
		{ name: tr('Depth'), cost: ({ depth }) => depth },
		{
			name: tr('Error'),
			cost: ({ error }) => (error > EXACT_ERROR ? error : 0),
			text: (error) => (error ? formatSmall(error) : tr('exact'))
		},
		{ name: tr('Duration'), cost: ({ estimate }) => estimate?.duration, text: formatDuration },
		{
			name: tr('Chance of success'),
			cost: ({ estimate }) => estimate && 1 - estimate.success,
			text: (failure) => formatPercent(1 - failure)
		}
	];
	const STATUS_WORDS = {
		waiting: tr('waiting'),
		running: tr('working…'),
		cancelled: tr('cancelled'),
		failed: tr('failed')
	};

	const columns = $derived(methods.map((method) => ({ method, run: runs.of(method.id) })));
	const running = $derived(columns.find(({ run }) => run.status === 'running'));
	const cancelled = $derived(columns.filter(({ run }) => run.status === 'cancelled'));
	const rows = $derived(FIGURES.map(rowOf).filter(({ cells }) => cells.some(Boolean)));

	function rowOf({ name, cost, text = formatCount }: Figure): {
		name: string;
		cells: (string | undefined)[];
		best?: string;
	} {
		const costs = columns.map(({ run }) => (run.status === 'done' ? cost(run.outcome) : undefined));
		const cells = costs.map((value) => (value === undefined ? undefined : text(value)));
		const differ = new Set(cells.filter(Boolean)).size > 1;
		return {
			name,
			cells,
			best: differ ? text(Math.min(...costs.map((value) => value ?? Infinity))) : undefined
		};
	}
</script>

<div class="stack">
	<div class="scroll-x">
		<table class="table" aria-label={tr('Methods compared')}>
			<thead>
				<tr>
					<td></td>
					{#each methods as { id, name, approximates } (id)}
						<th scope="col">
							<button
								type="button"
								class="button"
								aria-pressed={id === chosen.id}
								onclick={() => onchoose(id)}
							>
								{trStored(name)}{#if approximates}<small>
										{tr('within {tolerance}', { tolerance })}
									</small>{/if}
							</button>
						</th>
					{/each}
				</tr>
			</thead>
			<tbody>
				{#each rows as { name, cells, best } (name)}
					<tr>
						<th scope="row">{name}</th>
						{#each cells as text, at (at)}
							{@const isBest = text !== undefined && text === best}
							<td class:best={isBest}>
								<Amount text={text ?? '–'} />{#if isBest}&nbsp;<span
										role="img"
										aria-label={tr('best')}
									>
										✓
									</span>{/if}
							</td>
						{/each}
					</tr>
				{/each}
				<tr>
					<th scope="row">{tr('Found in')}</th>
					{#each columns as { method, run } (method.id)}
						<td class="muted">
							{run.status === 'done'
								? formatDuration(Number(run.seconds.toPrecision(2)))
								: STATUS_WORDS[run.status]}
						</td>
					{/each}
				</tr>
			</tbody>
		</table>
	</div>
	{#each columns as { method, run } (method.id)}
		{#if run.status === 'failed' && method !== chosen}<p class="field-error">
				{tr('{method}: {problem}', { method: trStored(method.name), problem: run.message })}
			</p>{/if}
	{/each}
	{#if running && running.method !== chosen}
		<RunProgress
			run={running.run}
			label={trStored(running.method.name)}
			oncancel={() => runs.cancel()}
		/>
	{:else if cancelled.length > 0}
		<div class="row">
			<button
				type="button"
				class="button"
				onclick={() => cancelled.forEach(({ method }) => runs.retry(method.id))}
			>
				{tr('Finish the comparison')}
			</button>
		</div>
	{/if}
</div>

<style>
	.table :is(th, td) {
		padding-inline: var(--space-1);
		text-align: center;
		white-space: nowrap;
	}
	.table tbody th {
		position: sticky;
		inset-inline-start: 0;
		min-width: 5.25rem;
		background: var(--surface);
		color: var(--ink-soft);
		font-size: var(--text-sm);
		font-weight: 600;
		text-align: start;
		white-space: normal;
	}
	th .button {
		flex-direction: column;
		gap: 0;
		width: 100%;
		padding-inline: var(--space-2);
		outline-offset: -3px;
		font-size: var(--text-sm);
	}
	small {
		font-size: var(--text-xs);
		font-weight: 400;
	}
	.best {
		color: var(--good);
		font-weight: 680;
	}
</style>
