<!-- Edits the gates inside a group. Every edit is saved as it is made. -->
<script lang="ts">
	import { untrack } from 'svelte';
	import type { CircuitDocument } from '$lib/circuit/document/types.ts';
	import { tr } from '$lib/language/translate.ts';
	import Dialog from '../controls/Dialog.svelte';
	import { EditorState } from '../editor/editor-state.svelte.ts';
	import HistoryButtons from '../editor/HistoryButtons.svelte';
	import SandboxEditor from '../editor/sandbox/SandboxEditor.svelte';

	interface Props {
		name: string;
		body: CircuitDocument;
		onchange: (body: CircuitDocument) => void;
		onclose: () => void;
	}
	let { name, body, onchange, onclose }: Props = $props();

	const editor = untrack(() => new EditorState(body, onchange));
</script>

<Dialog title={tr('Edit {name}', { name })} wide live {onclose}>
	<p class="muted small">{tr('Circuits that already use this gate keep the version they have.')}</p>
	<SandboxEditor {editor} unitary />
	{#snippet actions()}
		<HistoryButtons {editor} />
		<button type="button" class="button primary" onclick={onclose}>{tr('Done')}</button>
	{/snippet}
</Dialog>
