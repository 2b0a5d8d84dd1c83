<script lang="ts">
	import { isRandom } from '$lib/classroom/authoring/draft.ts';
	import { MAX_RANDOM_QUBITS } from '$lib/course/model/source.ts';
	import { tr, trn } from '$lib/language/translate.ts';
	import { range } from '$lib/math/bits.ts';
	import BitOrderSwitch from '../../controls/BitOrderSwitch.svelte';
	import Segmented from '../../controls/Segmented.svelte';
	import { NOTATION_FIELD } from '../../controls/text-fields.ts';
	import type { Authoring } from './authoring.svelte.ts';
	import TargetCircuit from './TargetCircuit.svelte';

	let { authoring }: { authoring: Authoring } = $props();
	const { draft, review } = $derived(authoring);
	const id = $props.id();
	const problem = $derived(review?.problem?.field === 'target' ? review.problem : undefined);

	const KINDS = [
		{ value: 'circuit', label: tr('Circuit') },
		{ value: 'matrix', label: tr('Matrix') },
		{ value: 'state', label: tr('State') },
		{ value: 'random-gate', label: tr('Random') }
	] as const;
	const RANDOM_KINDS = [
		{ value: 'random-gate', label: tr('A gate') },
		{ value: 'random-state', label: tr('A state') }
	] as const;
	const WIDTHS = range(MAX_RANDOM_QUBITS).map((at) => ({
		value: at + 1,
		label: trn(at + 1, '{n} qubit', '{n} qubits')
	}));
	const TYPED = {
		matrix: {
			label: tr('The matrix to build, one row on each line'),
			example: '1 0 0 0\n0 0 i 0\n0 i 0 0\n0 0 0 1',
			mend: tr('Use the nearest unitary')
		},
		state: {
			label: tr('The state to make from all zeros, as kets or amplitudes'),
			example: '(|00> + |11>)/sqrt(2)',
			mend: tr('Scale it to length 1')
		}
	};
</script>

<section class="card stack">
	<div class="row spread">
		<h2>{tr('Target')}</h2>
		<Segmented
			label={tr('Kind of target')}
			options={KINDS}
			value={isRandom(draft) ? 'random-gate' : draft.kind}
			onchange={(kind) => authoring.change({ kind, mend: false })}
		/>
	</div>
	{#if draft.kind === 'circuit'}
		<TargetCircuit {authoring} />
	{:else if draft.kind === 'matrix' || draft.kind === 'state'}
		{@const kind = draft.kind}
		<label class="field">
			{TYPED[kind].label}
			<textarea
				{...NOTATION_FIELD}
				class="input"
				rows="4"
				dir="ltr"
				placeholder={TYPED[kind].example}
				aria-invalid={problem !== undefined && draft[kind].trim() !== ''}
				aria-describedby={id}
				bind:value={() => draft[kind], (text) => authoring.change({ [kind]: text, mend: false })}
			></textarea>
		</label>
		<div class="row">
			<BitOrderSwitch
				value={draft.bitOrder}
				numQubits={review?.numQubits}
				onchange={(bitOrder) => authoring.change({ bitOrder })}
			/>
			{#if problem?.mendable || draft.mend}
				<label class="check">
					<input
						type="checkbox"
						bind:checked={() => draft.mend, (mend) => authoring.change({ mend })}
					/>
					{TYPED[kind].mend}
				</label>
			{/if}
		</div>
	{:else}
		<p class="muted">
			{tr('Each student can get a different target, so answers cannot be copied.')}
		</p>
		<div class="row">
			<Segmented
				label={tr('What is random')}
				options={RANDOM_KINDS}
				value={draft.kind}
				onchange={(kind) => authoring.change({ kind })}
			/>
			<Segmented
				label={tr('Width')}
				options={WIDTHS}
				value={draft.randomQubits}
				onchange={(randomQubits) => authoring.change({ randomQubits })}
			/>
		</div>
	{/if}
	<p {id} class="field-error" aria-live="polite" hidden={!problem?.message}>{problem?.message}</p>
</section>

<style>
	textarea {
		font-family: var(--font-mono);
	}
</style>
