<!-- Chooses one of the examples, or of the user's own circuits. -->
<script lang="ts">
	import { tr, trStored } from '$lib/language/translate.ts';
	import type { SavedCircuit } from '$lib/storage/records/library.ts';
	import Dialog from '../controls/Dialog.svelte';
	import CircuitThumbnail from '../editor/CircuitThumbnail.svelte';
	import { EXAMPLES } from './examples.ts';

	interface Props {
		title: string;
		/** Offered before the examples. */
		saved?: readonly SavedCircuit[];
		onpick: (circuit: SavedCircuit) => void;
		onclose: () => void;
	}
	let { title, saved = [], onpick, onclose }: Props = $props();

	const examples = EXAMPLES.map(({ name, about, document }) => ({
		name: trStored(name),
		about: trStored(about),
		document
	}));

	function pick({ name, document }: SavedCircuit): void {
		onpick({ name, document });
		onclose();
	}
</script>

{#snippet choices(circuits: readonly (SavedCircuit & { about?: string })[])}
	<ul>
		{#each circuits as circuit, index (index)}
			<li>
				<button type="button" class="button" onclick={() => pick(circuit)}>
					<span class="picture" aria-hidden="true">
						<CircuitThumbnail document={circuit.document} />
					</span>
					<bdi>{circuit.name}</bdi>
					{#if circuit.about}<span class="about muted">{circuit.about}</span>{/if}
				</button>
			</li>
		{/each}
	</ul>
{/snippet}

<Dialog {title} {onclose} wide>
	{#if saved.length > 0}
		<h3 class="eyebrow">{tr('Your library')}</h3>
		{@render choices(saved)}
		<h3 class="eyebrow">{tr('Examples')}</h3>
	{/if}
	{@render choices(examples)}
</Dialog>

<style>
	ul {
		display: grid;
		grid-template-columns: repeat(auto-fill, minmax(min(100%, 13rem), 1fr));
		gap: var(--space-2);
		padding: 0;
		list-style: none;
	}
	.button {
		flex-direction: column;
		align-items: stretch;
		justify-content: start;
		gap: var(--space-1);
		width: 100%;
		height: 100%;
		padding: var(--space-3);
		text-align: start;
		overflow-wrap: anywhere;
	}
	.picture {
		display: flex;
		align-items: center;
		justify-content: center;
		height: 4.5rem;
		margin-block-end: var(--space-1);
	}
	.about {
		font-size: 0.8125rem;
		font-weight: 400;
		line-height: 1.35;
	}
</style>
