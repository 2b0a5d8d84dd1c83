<!-- Names the bit order of a field, and lets the user change it. -->
<script lang="ts">
	import { tr } from '$lib/language/translate.ts';
	import type { BitOrder } from '$lib/math/bits.ts';
	import { orderLabel } from '$lib/math/notation.ts';
	import Segmented from './Segmented.svelte';

	interface Props {
		value: BitOrder;
		numQubits?: number;
		onchange?: (order: BitOrder) => void;
	}
	let { value = $bindable(), numQubits = 2, onchange }: Props = $props();
	const width = $derived(Math.max(2, numQubits));
	const options: { value: BitOrder; label: string }[] = $derived([
		{ value: 'q0-first', label: tr('Textbook {order}', { order: orderLabel(width, 'q0-first') }) },
		{ value: 'q0-last', label: tr('Qiskit {order}', { order: orderLabel(width, 'q0-last') }) }
	]);
</script>

<Segmented label={tr('Bit order')} {options} bind:value {onchange} />
