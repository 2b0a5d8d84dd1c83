<!-- Which of a program's circuits to take. -->
<script lang="ts">
	import { tr, trn } from '$lib/language/translate.ts';
	import type { Found } from '$lib/worker/services/importing.ts';

	interface Props {
		choices: NonNullable<Found['choices']>;
		value: number;
		onchange: (choice: number) => void;
	}
	let { choices, value, onchange }: Props = $props();
</script>

<label class="field">
	{trn(
		choices.length,
		'This program builds {n} circuit. Which one?',
		'This program builds {n} circuits. Which one?'
	)}
	<select class="input" bind:value={() => value, onchange}>
		{#each choices as { name, numQubits, numGates }, at (at)}
			<option value={at}>
				{tr('{name}: {wires}, {gates}', {
					name: name ?? tr('Circuit {number}', { number: at + 1 }),
					wires: trn(numQubits, '{n} wire', '{n} wires'),
					gates: trn(numGates, '{n} gate', '{n} gates')
				})}
			</option>
		{/each}
	</select>
</label>

<style>
	select {
		width: 100%;
		min-width: 0;
	}
</style>
