<script lang="ts">
	import { tr, trn, trStored } from '$lib/language/translate.ts';
	import { PRESETS, type Preset } from '$lib/formats/entry/presets.ts';
	import type { InputKind } from '$lib/compiler/workbench/types.ts';
	import Dialog from '../controls/Dialog.svelte';

	interface Props {
		/** The kind to list before the other. */
		first: InputKind;
		onpick: (preset: Preset) => void;
		onclose: () => void;
	}
	let { first, onpick, onclose }: Props = $props();

	const HEADINGS = { matrix: tr('Matrices'), state: tr('States') };
	const kinds: InputKind[] = $derived([first, first === 'matrix' ? 'state' : 'matrix']);
</script>

<Dialog title={tr('Examples')} {onclose} wide>
	{#each kinds as kind (kind)}
		<h3 class="eyebrow">{HEADINGS[kind]}</h3>
		<div class="presets">
			{#each PRESETS.filter((preset) => preset.kind === kind) as preset (preset.id)}
				<button type="button" class="button" onclick={() => (onpick(preset), onclose())}>
					<span class="row spread">
						{trStored(preset.name)}
						<span class="pill">{trn(preset.numQubits, '{n} qubit', '{n} qubits')}</span>
					</span>
					<span class="about muted">{trStored(preset.about)}</span>
				</button>
			{/each}
		</div>
	{/each}
</Dialog>

<style>
	.presets {
		display: grid;
		grid-template-columns: repeat(auto-fill, minmax(min(100%, 15rem), 1fr));
		gap: var(--space-2);
	}
	.button {
		display: grid;
		place-content: start stretch;
		gap: var(--space-1);
		padding: var(--space-2) var(--space-3);
		text-align: start;
	}
	.about {
		font-size: 0.8125rem;
		font-weight: 400;
	}
</style>
