<script lang="ts">
	import Check from '@lucide/svelte/icons/check';
	import { HELP_STEPS } from '$lib/course/coach/help.ts';
	import { gateTitle } from '$lib/course/model/gate-title.ts';
	import { tr, trStored } from '$lib/language/translate.ts';
	import { NOTATION_FIELD } from '../../controls/text-fields.ts';
	import { HELP_CHOICES } from '../help-choices.ts';
	import type { Authoring } from './authoring.svelte.ts';

	let { authoring }: { authoring: Authoring } = $props();
	const { draft, review } = $derived(authoring);

	const GATES = [
		...['x', 'y', 'z', 'h', 's', 'sdg', 't', 'tdg', 'sx', 'sxdg'],
		...['rx', 'ry', 'rz', 'p', 'u'],
		...['cx', 'cy', 'cz', 'ch', 'cp', 'crz', 'swap', 'iswap', 'rzz'],
		...['ccx', 'ccz', 'cswap']
	];
	const LIMITS = [
		['gates', tr('Gate limit')],
		['cnots', tr('CNOT limit')],
		['depth', tr('Depth limit')]
	] as const;

	function toggle(gate: string): void {
		const toolbox = GATES.filter((other) => draft.toolbox.includes(other) !== (other === gate));
		authoring.change({ toolbox });
	}
</script>

<section class="card stack">
	<h2>{tr('Rules')}</h2>
	<fieldset>
		<legend class="field">{tr('Gates that students may use')}</legend>
		<div class="row">
			{#each GATES as gate (gate)}
				{@const offered = draft.toolbox.includes(gate)}
				<button class="button gate" aria-pressed={offered} onclick={() => toggle(gate)}>
					{#if offered}<Check size={14} />{/if}{gateTitle(gate, {})}
				</button>
			{/each}
		</div>
	</fieldset>
	<div class="row limits">
		{#each LIMITS as [limit, label] (limit)}
			<label class="field limit">
				{label}
				<input
					{...NOTATION_FIELD}
					class="input"
					inputmode="numeric"
					placeholder={tr('None')}
					bind:value={
						() => draft.limits[limit],
						(text) => authoring.change({ limits: { ...draft.limits, [limit]: text } })
					}
				/>
			</label>
		{/each}
		<label class="field">
			{tr('The coach may say')}
			<select
				class="input"
				bind:value={() => draft.maxHelp, (maxHelp) => authoring.reword({ maxHelp })}
			>
				<option value={undefined}>{tr('As in the rest of the assignment')}</option>
				{#each HELP_STEPS as step (step)}<option value={step}>
						{trStored(HELP_CHOICES[step])}
					</option>{/each}
			</select>
		</label>
		<label class="check">
			<input
				type="checkbox"
				bind:checked={
					() => draft.neighboursOnly, (neighboursOnly) => authoring.change({ neighboursOnly })
				}
			/>
			{tr('Gates join only neighbouring wires')}
		</label>
	</div>
	{#if review?.problem?.field === 'rules'}
		<p class="field-error" role="alert">{review.problem.message}</p>
	{/if}
</section>

<style>
	legend {
		margin-bottom: var(--space-1);
		padding: 0;
	}
	.gate {
		gap: var(--space-1);
		min-width: 3.75rem;
		padding-inline: var(--space-2);
	}
	.limits {
		--gap: var(--space-3);
		align-items: end;
	}
	.limit {
		width: 5.5rem;
	}
</style>
