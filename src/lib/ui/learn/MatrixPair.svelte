<!-- The circuit's matrix beside the target's. Each row of the truth table is a column here. -->
<script lang="ts">
	import type { AmplitudeRow } from '$lib/course/grading/verdict.ts';
	import { tr } from '$lib/language/translate.ts';
	import type { ComplexPair } from '$lib/math/complex.ts';
	import MatrixView from '../displays/MatrixView.svelte';

	/** In engine order of their inputs. */
	let { rows }: { rows: readonly AmplitudeRow[] } = $props();

	function matrixOf(side: 'trial' | 'target'): ComplexPair[][] {
		return rows.map((_, output) => rows.map((row) => row[side][output]));
	}
</script>

<div class="pair">
	<MatrixView
		title={tr('Your circuit')}
		matrix={matrixOf('trial')}
		marked={(_, column) => rows[column].status !== 'match'}
	/>
	<MatrixView title={tr('Target')} matrix={matrixOf('target')} />
</div>
<p class="small muted">
	{tr('A column is what one input becomes. Dashed columns do not match yet.')}
</p>

<style>
	.pair {
		display: flex;
		flex-wrap: wrap;
		gap: var(--space-3) var(--space-6);
		padding-block: var(--space-1);
	}
</style>
