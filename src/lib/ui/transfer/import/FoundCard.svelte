<!-- What a text was read as. -->
<script lang="ts">
	import { circuitSummary } from '$lib/circuit/drawing/describe.ts';
	import { tr, trn, trStored } from '$lib/language/translate.ts';
	import type { Found } from '$lib/worker/services/importing.ts';
	import CircuitThumbnail from '../../editor/CircuitThumbnail.svelte';

	let { found }: { found: Found } = $props();

	/** The page itself checks and stores a circuit, which from here on takes seconds. */
	const SLOW_FROM_GATES = 100_000;

	const { kind, format, document } = $derived(found);
	const wires = $derived(document.numQubits);
	const summary = $derived(
		{
			circuit: circuitSummary(document),
			matrix: trn(wires, 'It becomes a gate on {n} wire.', 'It becomes a gate on {n} wires.'),
			state: trn(
				wires,
				'It becomes a gate that prepares it on {n} wire.',
				'It becomes a gate that prepares it on {n} wires.'
			)
		}[kind]
	);
</script>

<div class="card row spread">
	<p role="status"><strong>{trStored(format)}</strong> <span class="muted">{summary}</span></p>
	<div class="picture" aria-hidden="true"><CircuitThumbnail {document} /></div>
</div>
{#if document.placements.length >= SLOW_FROM_GATES}
	<p class="notice">
		{tr(
			'A circuit this long is slow to open and to edit. The page will stand still while it is saved.'
		)}
	</p>
{/if}

<style>
	.card {
		padding-block: var(--space-2);
	}
	.card p {
		display: grid;
		flex: 1 1 12rem;
	}
	.picture {
		display: flex;
		flex: 1 1 12rem;
		align-items: center;
		justify-content: center;
		height: 5rem;
	}
</style>
