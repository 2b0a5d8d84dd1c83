<!-- What the circuit does to each basis state, as a truth table or as its matrix. -->
<script lang="ts">
	import { tr } from '$lib/language/translate.ts';
	import { indexAt } from '$lib/math/bits.ts';
	import { orderLabel, termsOf } from '$lib/math/notation.ts';
	import { settings } from '$lib/storage/settings.svelte.ts';
	import type { Findings } from '$lib/worker/services/sandbox.ts';
	import KetSum from '../../displays/KetSum.svelte';
	import MatrixView from '../../displays/MatrixView.svelte';
	import Figures from './Figures.svelte';
	import Ket from './Ket.svelte';

	let { table, asMatrix }: { table: NonNullable<Findings['table']>; asMatrix: boolean } = $props();
</script>

{#if 'reason' in table}
	<p class="notice">{table.reason}</p>
{:else if asMatrix}
	{@const { outputs } = table}
	<MatrixView
		matrix={outputs.map((_, row) => outputs.map((column) => column[row]))}
		title={tr('Matrix')}
	/>
	<p class="small muted">{tr('Each column is the output for the input that heads it.')}</p>
{:else}
	{@const numQubits = Math.log2(table.outputs.length)}
	<Figures
		label={tr('Truth table')}
		headings={[
			tr('Input {order}', { order: orderLabel(numQubits, settings.bitOrder) }),
			tr('Output')
		]}
	>
		{#each { length: table.outputs.length }, position (position)}
			{@const index = indexAt(position, numQubits, settings.bitOrder)}
			<tr>
				<Ket {index} {numQubits} />
				<td class="wide"><KetSum terms={termsOf(table.outputs[index])} {numQubits} discs /></td>
			</tr>
		{/each}
	</Figures>
{/if}

<style>
	tr {
		border-top: 1px solid var(--line);
	}
</style>
