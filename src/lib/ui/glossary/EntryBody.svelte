<script lang="ts">
	import type { GlossaryEntry } from '$lib/course/lesson/glossary.ts';
	import { tr } from '$lib/language/translate.ts';
	import MatrixView from '../displays/MatrixView.svelte';
	import Markup from '../lesson/Markup.svelte';

	let { entry, onterm }: { entry: GlossaryEntry; onterm: (term: string) => void } = $props();

	/** A wider matrix has 256 entries or more, and explains nothing. */
	const MAX_MATRIX_QUBITS = 3;
	const EXAMPLE_ANGLE = Math.PI / 2;

	const gate = $derived(entry.gate);
	let unfolded = $state(false);
</script>

<p><Markup text={entry.text} {onterm} /></p>
{#if gate && gate.qubits <= MAX_MATRIX_QUBITS}
	<details bind:open={unfolded}>
		<summary aria-label={tr('Matrix of {gate}', { gate: entry.title })}>{tr('Matrix')}</summary>
		{#if unfolded}
			<MatrixView
				matrix={gate.matrix(gate.params.map(() => EXAMPLE_ANGLE)).toArray()}
				title={gate.params.length > 0
					? tr('{gate} at {angles}', {
							gate: entry.title,
							angles: `${gate.params.join(' = ')} = π/2`
						})
					: entry.title}
			/>
		{/if}
	</details>
{/if}

<style>
	summary {
		width: fit-content;
		min-height: var(--touch);
		padding-block: var(--space-3);
		color: var(--accent);
		font-size: var(--text-sm);
		font-weight: 600;
		cursor: pointer;
	}
</style>
