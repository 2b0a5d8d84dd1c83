<!-- Every way in: the camera, files picked or dropped, and pasted text. -->
<script lang="ts">
	import FolderOpen from '@lucide/svelte/icons/folder-open';
	import ScanLine from '@lucide/svelte/icons/scan-line';
	import { tr } from '$lib/language/translate.ts';
	import FileButton from '../../controls/FileButton.svelte';
	import FileDrop from '../../controls/FileDrop.svelte';
	import ProgressBar from '../../controls/ProgressBar.svelte';
	import { NOTATION_FIELD } from '../../controls/text-fields.ts';
	import Scanner from '../scan/Scanner.svelte';
	import type { Inbox } from './inbox.svelte.ts';
	import Receipts from './Receipts.svelte';

	interface Props {
		inbox: Inbox;
		/** Many are expected, one after another. */
		many?: boolean;
	}
	let { inbox, many = false }: Props = $props();
	const id = $props.id();
	let scanning = $state(false);
	let pasted = $state('');

	async function submit(event?: SubmitEvent): Promise<void> {
		event?.preventDefault();
		if (pasted.trim() === '') inbox.refuse(tr('Paste a link or code into the field first.'));
		else if (await inbox.takeText(pasted)) pasted = '';
	}
</script>

<FileDrop
	label={many ? tr('Drop to collect') : tr('Drop to open')}
	onfiles={(files) => inbox.takeFiles(files)}
/>

<div class="stack">
	<div class="row">
		<button class="button" class:primary={!scanning} onclick={() => (scanning = !scanning)}>
			<ScanLine size={18} />
			{scanning ? tr('Stop scanning') : many ? tr('Scan hand-ins') : tr('Scan a code')}
		</button>
		<FileButton multiple onfiles={(files) => inbox.takeFiles(files)}>
			<FolderOpen size={18} />
			{many ? tr('Open or drop files') : tr('Open a file')}
		</FileButton>
	</div>
	{#if scanning}
		<Scanner oncode={(text) => inbox.takeText(text)} onproblem={(text) => inbox.refuse(text)} />
	{/if}
	{#if inbox.progress !== undefined}
		<ProgressBar label={tr('Reading files')} fraction={inbox.progress} />
	{/if}
	<Receipts batches={inbox.batches} />
	<form class="field" onsubmit={submit}>
		<label for={id}>{many ? tr('Or paste links or codes') : tr('Or paste a link or code')}</label>
		<div class="row">
			<input {...NOTATION_FIELD} {id} class="input" bind:value={pasted} />
			<button class="button">{many ? tr('Collect') : tr('Open')}</button>
		</div>
	</form>
</div>

<style>
	input {
		flex: 1 1 8rem;
		min-width: 0;
	}
</style>
