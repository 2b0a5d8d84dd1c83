<!-- The choice of method, and its circuit or how far it has got. -->
<script lang="ts">
	import type { SynthesisResult } from '$lib/compiler/workbench/types.ts';
	import Segmented from '../controls/Segmented.svelte';
	import CircuitView from '../editor/CircuitView.svelte';
	import { tr, trStored } from '$lib/language/translate.ts';
	import { IDEAL } from './devices.ts';
	import { summaryOf } from './figures.ts';
	import { nameOf, type Form } from './form.svelte.ts';
	import { TOLERANCES, type Method } from './methods.ts';
	import ResultActions from './ResultActions.svelte';
	import ResultFigures from './ResultFigures.svelte';
	import RunProgress from './RunProgress.svelte';
	import type { Runs } from './runs.svelte.ts';

	interface Props {
		form: Form;
		runs: Runs;
		methods: readonly Method[];
		method: Method;
		/** Why there is nothing to synthesize. */
		obstacle?: string;
	}
	let { form, runs, methods, method, obstacle }: Props = $props();
	const id = $props.id();

	const TOLERANCE_OPTIONS = TOLERANCES.map((value) => ({ value, label: String(value) }));

	const run = $derived(runs.of(method.id));
	const isBusy = $derived(!obstacle && (run.status === 'running' || run.status === 'waiting'));
	/** The last circuit stays, faded, while the next is made, so that the page does not jump. */
	let last: SynthesisResult | undefined;
	const shown = $derived.by(() => {
		if (!isBusy) last = run.status === 'done' ? run.outcome : undefined;
		return last;
	});
</script>

<section class="card stack" aria-labelledby={id}>
	<div class="row spread">
		<div>
			<h2 {id}>{tr('Circuit')}</h2>
			<p class="muted small summary" role="status">
				{run.status === 'done' ? summaryOf(run.outcome) : ''}
			</p>
		</div>
		<Segmented
			label={tr('Method')}
			options={methods.map(({ id, name }) => ({ value: id, label: trStored(name) }))}
			value={method.id}
			onchange={(chosen) => form.change({ method: chosen })}
		/>
	</div>
	<p class="muted small">{trStored(method.about)}</p>
	{#if method.approximates}
		<div class="row">
			<span class="eyebrow" aria-hidden="true">{tr('Largest error allowed')}</span>
			<Segmented
				label={tr('Largest error allowed')}
				options={TOLERANCE_OPTIONS}
				value={form.values.tolerance}
				onchange={(tolerance) => form.change({ tolerance })}
			/>
		</div>
	{/if}

	<div class="stage">
		{#if obstacle}
			<p class="message muted">{obstacle}</p>
		{:else if run.status === 'failed' || run.status === 'cancelled'}
			<div class="message stack">
				{#if run.status === 'failed'}
					<p class="notice" data-tone="bad" role="alert">{run.message}</p>
				{:else}
					<p role="alert">
						{form.kind === 'matrix'
							? tr('Cancelled. Your matrix is as you left it.')
							: tr('Cancelled. Your state is as you left it.')}
					</p>
				{/if}
				{#if run.status === 'failed' && form.values.device !== IDEAL.id}
					<button type="button" class="button" onclick={() => form.change({ device: IDEAL.id })}>
						{tr('Use the ideal device')}
					</button>
				{:else}
					<button
						type="button"
						class="button"
						onclick={() => runs.retry(method.id)}
						{@attach (button) =>
							void (
								document.activeElement === document.body && button.focus({ preventScroll: true })
							)}
					>
						{tr('Start again')}
					</button>
				{/if}
			</div>
		{:else if shown}
			<div class="result stack" class:stale={isBusy} inert={isBusy}>
				<CircuitView document={shown.document} />
				<ResultFigures outcome={shown} kind={form.kind} isCliffordT={method.id === 'clifford-t'} />
				<ResultActions
					document={shown.document}
					name={nameOf(form.kind, form.entry) ??
						(form.kind === 'matrix' ? tr('My matrix') : tr('My state'))}
				/>
			</div>
		{/if}
		{#if isBusy}
			<div class="message busy">
				<RunProgress {run} label={tr('Synthesizing')} oncancel={() => runs.cancel()} />
			</div>
		{/if}
	</div>
</section>

<style>
	section {
		--gap: var(--space-2);
	}
	.summary {
		min-height: 1.45em;
	}
	.stage {
		display: grid;
		grid-template-columns: minmax(0, 1fr);
		min-height: 12rem;
	}
	.stage > * {
		grid-area: 1 / 1;
	}
	.result {
		--gap: var(--space-3);
	}
	.message {
		place-self: center;
		justify-items: center;
		max-width: 30rem;
		text-align: center;
	}
	/* Most runs end before either of these shows. */
	.stale {
		opacity: 0.15;
		transition: opacity var(--quick) 200ms;
	}
	.busy {
		z-index: 1;
		align-self: start;
		justify-items: stretch;
		width: 100%;
		margin-top: var(--space-6);
		padding: var(--space-3) var(--space-4);
		border: 1px solid var(--line);
		border-radius: var(--radius-lg);
		background: var(--surface);
		animation: appear var(--quick) 200ms backwards;
	}
	@keyframes appear {
		from {
			opacity: 0;
		}
	}
</style>
