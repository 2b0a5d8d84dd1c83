<!-- The sandbox's Import: its dialog, and the drop or paste anywhere on the page that opens it. -->
<script lang="ts">
	import { insertBlock } from '$lib/circuit/document/edit-blocks.ts';
	import { stepsUsed } from '$lib/circuit/document/edit-geometry.ts';
	import { insertWire } from '$lib/circuit/document/edit-wires.ts';
	import type { CircuitDocument } from '$lib/circuit/document/types.ts';
	import { tr } from '$lib/language/translate.ts';
	import { range } from '$lib/math/bits.ts';
	import FileDrop from '../controls/FileDrop.svelte';
	import { announce } from '../controls/messages.svelte.ts';
	import type { EditorState } from '../editor/editor-state.svelte.ts';
	import { onLaunchedFiles } from './import/launch.svelte.ts';
	import { pastedIn } from './import/pasted.ts';
	import ImportDialog from './ImportDialog.svelte';

	let { editor }: { editor: EditorState } = $props();

	let opened: { source?: File[] | string } | undefined = $state.raw();

	export function open(source?: File[] | string): void {
		opened = { source };
	}

	onLaunchedFiles(open);

	function paste(event: ClipboardEvent): void {
		const { target } = event;
		const isTaken =
			target instanceof Element && target.closest('input, textarea, [contenteditable]');
		if (isTaken || event.defaultPrevented || document.querySelector('dialog[open]')) return;
		const pasted = pastedIn(event);
		if (!pasted) return;
		event.preventDefault();
		open(pasted);
	}

	function add(block: CircuitDocument): void {
		let host = editor.document;
		while (host.numQubits < block.numQubits) host = insertWire(host, host.numQubits);
		const step = stepsUsed(host);
		const added = insertBlock(host, block, step, range(block.numQubits));
		editor.apply(added.document, { select: added.placements });
		announce(tr('Added the gate at step {step}.', { step: step + 1 }));
	}
</script>

<svelte:window onpaste={paste} />

{#if opened}
	<ImportDialog source={opened.source} onadd={add} onclose={() => (opened = undefined)} />
{:else}
	<FileDrop label={tr('Drop to import')} onfiles={open} />
{/if}
