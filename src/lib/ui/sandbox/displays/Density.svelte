<!-- The density matrix of the chosen wires, with the others traced out. -->
<script lang="ts">
	import type { CircuitDocument } from '$lib/circuit/document/types.ts';
	import { tr } from '$lib/language/translate.ts';
	import { range } from '$lib/math/bits.ts';
	import { formatPercent } from '$lib/math/notation.ts';
	import { MAX_DENSITY_WIRES, type Report } from '$lib/simulator/inspection/report.ts';
	import { toast } from '../../controls/messages.svelte.ts';
	import MatrixView from '../../displays/MatrixView.svelte';
	import type { View } from '../view.svelte.ts';

	let { report, view, document }: { report: Report; view: View; document: CircuitDocument } =
		$props();

	const chosen = $derived((report.wires && report.density?.wires) ?? view.densityWiresIn(document));

	function toggle(wire: number): void {
		const wires = chosen.includes(wire)
			? chosen.filter((other) => other !== wire)
			: [...chosen, wire];
		if (wires.length === 0) toast(tr('Choose another wire before you drop this one.'));
		else if (wires.length > MAX_DENSITY_WIRES)
			toast(tr('Choose at most {limit} wires.', { limit: MAX_DENSITY_WIRES }));
		else view.densityWires = wires.sort((a, b) => a - b);
	}
</script>

<div class="row" role="group" aria-label={tr('Wires of the density matrix')}>
	{#each report.wires ?? range(document.numQubits) as wire (wire)}
		<button
			type="button"
			class="button icon"
			aria-pressed={chosen.includes(wire)}
			onclick={() => toggle(wire)}
		>
			q{wire}
		</button>
	{/each}
</div>
{#if report.density}
	{@const { matrix, wires, purity } = report.density}
	{@const percent = formatPercent(purity)}
	<MatrixView {matrix} {wires} title={tr('Density matrix')} />
	<p class="small">
		<b>{tr('Purity {percent}.', { percent })}</b>
		<span class="muted">
			{percent === '100%'
				? tr('The chosen wires have a state of their own.')
				: tr('The chosen wires are entangled with others, or mixed by a measurement.')}
		</span>
	</p>
{/if}

<style>
	.row {
		gap: var(--space-1);
	}
</style>
