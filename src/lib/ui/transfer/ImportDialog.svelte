<!-- Takes a file, a drop or a paste, and shows what it holds before anything changes. -->
<script lang="ts">
	import FolderOpen from '@lucide/svelte/icons/folder-open';
	import { onDestroy, onMount } from 'svelte';
	import type { CircuitDocument } from '$lib/circuit/document/types.ts';
	import type { ErrorCode } from '$lib/errors.ts';
	import { formatCount, tr } from '$lib/language/translate.ts';
	import type { SavedCircuit } from '$lib/storage/records/library.ts';
	import BitOrderSwitch from '../controls/BitOrderSwitch.svelte';
	import Dialog from '../controls/Dialog.svelte';
	import FileButton from '../controls/FileButton.svelte';
	import FileDrop from '../controls/FileDrop.svelte';
	import { toast } from '../controls/messages.svelte.ts';
	import { NOTATION_FIELD } from '../controls/text-fields.ts';
	import { openInSandbox } from '../sandbox/open-in-sandbox.ts';
	import CircuitChoice from './import/CircuitChoice.svelte';
	import FailureNote from './import/FailureNote.svelte';
	import FoundCard from './import/FoundCard.svelte';
	import { pastedIn } from './import/pasted.ts';
	import { Reading } from './import/reading.svelte.ts';
	import Notices from './Notices.svelte';
	import Waiting from './Waiting.svelte';

	interface Props {
		/** What was dropped or pasted before the dialog opened. */
		source?: File[] | string;
		/** The words on the button that accepts the circuit. */
		action?: string;
		onimport?: (circuit: SavedCircuit) => void;
		/** Offers to add a matrix or a state to the open circuit. */
		onadd?: (block: CircuitDocument) => void;
		onclose: () => void;
	}
	let {
		source,
		action = tr('Open as a new circuit'),
		onimport = ({ document, name, code }) => openInSandbox(document, name, { code }),
		onadd,
		onclose
	}: Props = $props();
	const id = $props.id();

	/** A text field with much more in it would hold up a tablet. */
	const MAX_EDITABLE = 100_000;
	const EXAMPLE = 'qubit[2] q;\nh q[0];\ncx q[0], q[1];';
	const MENDS: Partial<Record<ErrorCode, string>> = {
		'not-unitary': tr('Use the nearest unitary'),
		'not-normalized': tr('Scale it to length 1')
	};

	const reading = new Reading();
	const { text, found, failure, circuit, choices } = $derived(reading);
	const isTyped = $derived(found !== undefined && found.kind !== 'circuit');
	const mend = $derived(failure?.code && !reading.isMended ? MENDS[failure.code] : undefined);

	onMount(() => {
		if (source) take(source);
	});
	onDestroy(() => reading.dispose());

	function take(taken: File[] | string): void {
		if (typeof taken === 'string') return void reading.take(taken);
		if (taken.length > 1)
			toast(tr('Import takes one file at a time. This is “{name}”.', { name: taken[0].name }));
		void reading.take(taken[0]);
	}

	/** A paste counts wherever the focus is. The field keeps those that it can hold. */
	function paste(event: ClipboardEvent): void {
		const pasted = pastedIn(event);
		const isShortText = typeof pasted === 'string' && pasted.length <= MAX_EDITABLE;
		if (!pasted || (isShortText && event.target instanceof HTMLTextAreaElement)) return;
		event.preventDefault();
		take(pasted);
	}

	function finish(use: (circuit: SavedCircuit) => void): void {
		if (!circuit) return;
		use(circuit);
		onclose();
	}
</script>

<svelte:window onpaste={paste} />

<Dialog title={tr('Import')} {onclose} wide prefilled={source !== undefined}>
	<p id="{id}-formats" class="muted small">
		{tr(
			'OpenQASM 2 or 3, a Qiskit program or notebook, a Quirk link, a Gatewright file or link, a builder request, a matrix or a state.'
		)}
	</p>
	<div class="row">
		<FileButton onfiles={take}><FolderOpen size={18} />{tr('Choose a file')}</FileButton>
		<span class="file muted small">{reading.fileName ?? tr('or drop one here')}</span>
	</div>
	{#if text.length > MAX_EDITABLE}
		<p class="muted small">
			{tr('This text is too long to show here: {length} characters.', {
				length: formatCount(text.length)
			})}
		</p>
	{:else}
		<label class="field">
			{reading.fileName ? tr('Its text') : tr('Or paste or type')}
			<textarea
				dir="ltr"
				{...NOTATION_FIELD}
				class="input"
				placeholder={EXAMPLE}
				aria-invalid={failure ? true : undefined}
				aria-describedby="{id}-formats"
				bind:value={() => text, (typed) => reading.type(typed)}></textarea>
		</label>
	{/if}
	{#if choices}
		<CircuitChoice {choices} value={reading.choice} onchange={(at) => reading.choose(at)} />
	{/if}
	{#if failure}
		<FailureNote {failure} {text} />
	{:else if found}
		<FoundCard {found} />
		<Notices notices={found.notices} />
	{/if}
	{#if isTyped && found && found.document.numQubits > 1}
		<BitOrderSwitch
			value={reading.order}
			numQubits={found.document.numQubits}
			onchange={(order) => reading.reorder(order)}
		/>
	{/if}
	{#if reading.isBusy && !found && !failure}<Waiting label={tr('Reading')} />{/if}
	<FileDrop label={tr('Drop to import')} onfiles={take} />
	{#snippet actions()}
		{#if mend}
			<button type="button" class="button" onclick={() => reading.mend()}>{mend}</button>
		{:else if isTyped && onadd}
			<button
				type="button"
				class="button"
				disabled={!circuit}
				onclick={() => finish(({ document }) => onadd(document))}
			>
				{tr('Add to this circuit')}
			</button>
		{/if}
		<button
			type="button"
			class="button primary"
			disabled={!circuit}
			onclick={() => finish(onimport)}
		>
			{action}
		</button>
	{/snippet}
</Dialog>

<style>
	textarea {
		height: clamp(6rem, 100dvh - 40rem, 12rem);
		font-family: var(--font-mono);
		resize: vertical;
		white-space: pre;
	}
	.file {
		overflow-wrap: anywhere;
	}
</style>
