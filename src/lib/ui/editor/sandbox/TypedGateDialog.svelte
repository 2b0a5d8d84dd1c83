<!-- A gate from a typed matrix, or one that prepares a typed state. -->
<script lang="ts">
	import { untrack } from 'svelte';
	import type { CustomGate } from '$lib/circuit/document/types.ts';
	import { messageOf, QuantumError } from '$lib/errors.ts';
	import { tr, trStored } from '$lib/language/translate.ts';
	import { MAX_GATE_NAME_LENGTH } from '$lib/storage/records/library.ts';
	import { settings } from '$lib/storage/settings.svelte.ts';
	import BitOrderSwitch from '$lib/ui/controls/BitOrderSwitch.svelte';
	import Dialog from '$lib/ui/controls/Dialog.svelte';
	import { NOTATION_FIELD } from '$lib/ui/controls/text-fields.ts';
	import { useGateWorker } from './gate-worker.ts';
	import { gateText } from './gate-text.ts';
	import { TYPING_HELP } from './typing-help.ts';

	interface Props {
		kind: 'matrix' | 'state';
		/** The gate to change; a new one when left out. */
		gate?: CustomGate;
		onsave: (gate: CustomGate) => void;
		onclose: () => void;
	}
	let { kind, gate, onsave, onclose }: Props = $props();
	const id = $props.id();

	const WORDING = {
		matrix: { ...TYPING_HELP.matrix, title: tr('Matrix gate'), name: 'M' },
		state: { ...TYPING_HELP.state, title: tr('State preparation'), name: 'ψ' }
	};

	const worker = useGateWorker();
	const words = $derived(WORDING[kind]);
	let order = $state(settings.bitOrder);
	let name = $state(untrack(() => gate?.label ?? words.name));
	let text = $state(untrack(() => (gate ? gateText(gate, order) : '')));
	let failure: { message: string; canMend: boolean } | undefined = $state();

	async function save(mend: boolean): Promise<void> {
		try {
			const label = name.trim() || words.name;
			const read = await worker.latest('readTypedGate', { kind, label, text, order, mend });
			if (read) onsave(read);
		} catch (error) {
			const code = error instanceof QuantumError && error.code;
			failure = {
				message: messageOf(error),
				canMend: !mend && (code === 'not-unitary' || code === 'not-normalized')
			};
		}
	}
</script>

<Dialog title={words.title} {onclose}>
	<label class="field">
		{tr('Name')}
		<input
			{...NOTATION_FIELD}
			type="text"
			class="input"
			maxlength={MAX_GATE_NAME_LENGTH}
			bind:value={name}
		/>
	</label>
	<label class="field">
		{trStored(words.field)}
		<textarea
			dir="ltr"
			{...NOTATION_FIELD}
			class="input"
			rows={kind === 'matrix' ? 5 : 3}
			placeholder={words.example}
			aria-invalid={failure ? true : undefined}
			aria-describedby={id}
			bind:value={text}
			oninput={() => (failure = undefined)}></textarea>
	</label>
	<p {id} class={failure ? 'field-error' : 'muted small'} aria-live="polite">
		{failure?.message ?? trStored(words.hint)}
	</p>
	<BitOrderSwitch bind:value={order} />
	{#snippet actions()}
		{#if failure?.canMend}
			<button type="button" class="button" onclick={() => save(true)}>
				{trStored(words.mend)}
			</button>
		{/if}
		<button type="button" class="button primary" onclick={() => save(false)}>
			{tr('Save gate')}
		</button>
	{/snippet}
</Dialog>

<style>
	textarea {
		resize: vertical;
		white-space: pre;
	}
</style>
