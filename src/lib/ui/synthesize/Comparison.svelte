<!-- Every method's figures side by side, filled in as each one finishes. -->
<script lang="ts">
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
		{ name: 'Two-qubit gates', cost: ({ bound, pairs }) => (bound.pairs > 0 ? pairs : undefined) },
		{
			name: 'T gates',
			cost: (outcome) => (outcome.bound.pairs === 0 && countT(outcome)) || undefined
		},
		{ name: 'All gates', cost: ({ document }) => document.placements.length },
		{ name: 'Depth', cost: ({ depth }) => depth },
		{
			name: 'Error',
			cost: ({ error }) => (error > EXACT_ERROR ? error : 0),
			text: (error) => (error ? formatSmall(error) : 'exact')
		},
		{ name: 'Duration', cost: ({ estimate }) => estimate?.duration, text: formatDuration },
		{
			name: 'Chance of success',
			cost: ({ estimate }) => estimate && 1 - estimate.success,
			text: (failure) => formatPercent(1 - failure)
		}
	];
	const STATUS_WORDS = {
		waiting: 'waiting',
		running: 'working…',
		cancelled: 'cancelled',
		failed: 'failed'
	};

	const columns = $derived(methods.map((method) => ({ method, run: runs.of(method.id) })));
	const running = $derived(columns.find(({ run }) => run.status === 'running'));
	const cancelled = $derived(columns.filter(({ run }) => run.status === 'cancelled'));
	const rows = $derived(FIGURES.map(rowOf).filter(({ cells }) => cells.some(Boolean)));

	function rowOf({ name, cost, text = (count) => count.toLocaleString('en') }: Figure): {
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
		<table class="table" aria-label="Methods compared">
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
								{name}{#if approximates}<small>within {tolerance}</small>{/if}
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
								<Amount text={text ?? '–'} />{#if isBest}&nbsp;<span role="img" aria-label="best">
										✓
									</span>{/if}
							</td>
						{/each}
					</tr>
				{/each}
				<tr>
					<th scope="row">Found in</th>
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
				{method.name}: {run.message}
			</p>{/if}
	{/each}
	{#if running && running.method !== chosen}
		<RunProgress run={running.run} label={running.method.name} oncancel={() => runs.cancel()} />
	{:else if cancelled.length > 0}
		<div class="row">
			<button
				type="button"
				class="button"
				onclick={() => cancelled.forEach(({ method }) => runs.retry(method.id))}
			>
				Finish the comparison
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
		left: 0;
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
