<!-- Makes a gate depend on measured bits. -->
<script lang="ts">
	import { conditionText } from '$lib/circuit/drawing/describe.ts';
	import { faceOf } from '$lib/circuit/drawing/gate-face.ts';
	import { tr } from '$lib/language/translate.ts';
	import Segmented from '$lib/ui/controls/Segmented.svelte';
	import { bitTestsOf, conditionOf } from '../model/bit-tests.ts';
	import { amend } from '../model/commands.ts';
	import EditDialog from './EditDialog.svelte';
	import type { GateDialogProps } from './gate-dialog.ts';

	let { bench, placement, onclose }: GateDialogProps = $props();

	type Choice = 0 | 1 | 'any';
	const choices: { value: Choice; label: string }[] = [
		{ value: 'any', label: tr('Either') },
		{ value: 0, label: tr('Is 0') },
		{ value: 1, label: tr('Is 1') }
	];

	const { title } = $derived(faceOf(placement.gate, bench.gates));
	const tests = $derived(bitTestsOf(placement.condition));
	/** The bits that some measurement writes or this gate tests, each with where it comes from. */
	const bits = $derived.by(() => {
		const measurements = bench.document.placements.filter(({ clbits }) => clbits);
		const known = new Set([
			...measurements.flatMap(({ clbits = [] }) => clbits),
			...(tests?.keys() ?? [])
		]);
		return [...known]
			.sort((a, b) => a - b)
			.map((bit) => {
				const source = measurements.findLast(
					({ step, clbits }) => step < placement.step && clbits?.includes(bit)
				);
				return {
					bit,
					origin: source
						? tr('measured from {wire}', { wire: `q${source.qubits[0]}` })
						: tr('still 0 at this step')
				};
			});
	});

	function choose(bit: number, choice: Choice): void {
		const others = [...(tests ?? [])].filter(([tested]) => tested !== bit);
		const chosen = new Map(choice === 'any' ? others : [...others, [bit, choice]]);
		amend(bench, placement, { condition: conditionOf(chosen) });
	}
</script>

<EditDialog title={tr('Condition')} {onclose}>
	{#if placement.condition && !tests}
		<p>
			{tr('{gate} runs only if {condition}.', {
				gate: title,
				condition: conditionText(placement.condition)
			})}
		</p>
		<button
			type="button"
			class="button"
			onclick={() => amend(bench, placement, { condition: undefined })}
		>
			{tr('Remove this condition')}
		</button>
	{:else if bits.length === 0}
		<p>
			{tr(
				'A condition reads a measured bit, and nothing is measured yet. Place a Measure before this gate first.'
			)}
		</p>
	{:else}
		<p>{tr('Run {gate} only when the measured bits have these values.', { gate: title })}</p>
		{#each bits as { bit, origin } (bit)}
			<div class="row spread">
				<span><b>c{bit}</b> <span class="muted small">{origin}</span></span>
				<Segmented
					label="c{bit}"
					options={choices}
					value={tests?.get(bit) ?? 'any'}
					onchange={(choice) => choose(bit, choice)}
				/>
			</div>
		{/each}
	{/if}
</EditDialog>
