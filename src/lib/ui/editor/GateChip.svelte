<!-- A gate's coloured tile. `--chip-size` sets its height. -->
<script lang="ts">
	import type { CircuitDocument } from '$lib/circuit/document/types.ts';
	import { faceOf } from '$lib/circuit/drawing/gate-face.ts';

	interface Props {
		gate: string;
		/** Where to look up a custom gate. */
		document?: Pick<CircuitDocument, 'customGates'>;
	}
	let { gate, document }: Props = $props();

	const face = $derived(faceOf(gate, document?.customGates));
</script>

<span class="chip" data-family={face.family}>
	<span class:word={face.label.length > 4}>{face.label}</span>
</span>

<style>
	.chip {
		--size: var(--chip-size, 3rem);
		display: inline-flex;
		flex: none;
		align-items: center;
		justify-content: center;
		min-width: var(--size);
		max-width: calc(3 * var(--size));
		height: var(--size);
		padding-inline: calc(0.17 * var(--size));
		border: 1px solid transparent;
		border-radius: calc(0.25 * var(--size));
		background: var(--gate-fill);
		color: var(--gate-ink);
		font-size: max(var(--text-xs), 0.37 * var(--size));
		font-weight: 700;
		vertical-align: middle;
		white-space: nowrap;
		direction: ltr;
	}
	.word {
		overflow: hidden;
		text-overflow: ellipsis;
		font-size: max(var(--text-xs), 0.85em);
	}
</style>
