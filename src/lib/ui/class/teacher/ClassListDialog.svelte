<!-- Files and pasted cells become one name a line, which the teacher sees before saving. -->
<script lang="ts">
	import { untrack } from 'svelte';
	import { countOf } from '$lib/circuit/drawing/describe.ts';
	import { titleOf } from '$lib/classroom/assignment.ts';
	import { readClassList, readNameLines } from '$lib/classroom/roster/class-list.ts';
	import { CODE_PAGES, decodeAs, guessCodePage } from '$lib/classroom/roster/code-pages.ts';
	import type { CodePage } from '$lib/classroom/roster/code-pages.ts';
	import { messageOf } from '$lib/errors.ts';
	import { requireWithin } from '$lib/formats/limits.ts';
	import { taughtRecords, type Taught } from '$lib/storage/records/classroom.ts';
	import Dialog from '../../controls/Dialog.svelte';
	import FileButton from '../../controls/FileButton.svelte';
	import { NAME_FIELD } from '../../controls/text-fields.ts';
	import type { Teaching } from './teaching.svelte.ts';

	let { teaching, onclose }: { teaching: Teaching; onclose: () => void } = $props();
	let text = $state(untrack(() => teaching.classList.join('\n')));
	let problem = $state('');
	/** A file that does not say which alphabet its bytes stand for. */
	let guessed = $state.raw<{ bytes: Uint8Array; codePage: CodePage }>();
	const count = $derived(text.split('\n').filter((line) => line.trim()).length);

	async function latestOtherList(): Promise<Taught | undefined> {
		return (await taughtRecords.list())
			.filter(({ id, data }) => id !== teaching.assignment.id && data.classList.length > 0)
			.sort((a, b) => b.updatedAt - a.updatedAt)[0]?.data;
	}

	async function orProblem(action: () => unknown): Promise<void> {
		problem = '';
		try {
			await action();
		} catch (error) {
			problem = messageOf(error);
		}
	}

	async function open([file]: File[]): Promise<void> {
		requireWithin('bytes', file.size);
		const bytes = new Uint8Array(await file.arrayBuffer());
		read(bytes, guessCodePage(bytes, navigator.language));
	}

	function read(bytes: Uint8Array, codePage: CodePage | undefined): void {
		guessed = codePage && { bytes, codePage };
		text = readClassList(codePage ? decodeAs(bytes, codePage) : bytes).join('\n');
	}

	function paste(event: ClipboardEvent & { currentTarget: HTMLTextAreaElement }): void {
		const cells = event.clipboardData?.getData('text/plain') ?? '';
		if (!/[\n\t;]|,.*,/.test(cells.trim())) return;
		const { selectionStart, selectionEnd } = event.currentTarget;
		const names = readClassList(cells);
		event.preventDefault();
		const parts = [text.slice(0, selectionStart), ...names, text.slice(selectionEnd)];
		text = parts
			.map((part) => part.trim())
			.filter(Boolean)
			.join('\n');
	}

	function save(): void {
		// Cells can also arrive without a paste, as when they are dropped into the field.
		const isTable = /[\t;]|,.*,|^(?:.*\bnames?\b.*|students?)$/im.test(text);
		teaching.setClassList(isTable ? readClassList(text) : readNameLines(text));
		onclose();
	}
</script>

<Dialog title="Class list" {onclose}>
	<div class="row">
		<FileButton onfiles={(files) => orProblem(() => open(files))}>Open a CSV file</FileButton>
		{#await latestOtherList() then other}
			{#if other}
				<button class="button" onclick={() => (text = other.classList.join('\n'))}>
					Same as “{titleOf(other.assignment)}”
				</button>
			{/if}
		{/await}
	</div>
	<label class="field">
		Names, one on each line. You can paste from a spreadsheet.
		<textarea
			{...NAME_FIELD}
			class="input"
			rows="10"
			bind:value={text}
			onpaste={(event) => orProblem(() => paste(event))}></textarea>
	</label>
	{#if guessed}
		{@const { bytes, codePage } = guessed}
		<label class="field">
			If letters look wrong, read the file as
			<select
				class="input"
				bind:value={() => codePage, (chosen) => orProblem(() => read(bytes, chosen))}
			>
				{#each CODE_PAGES as { encoding, title } (encoding)}<option value={encoding}>
						{title}
					</option>{/each}
			</select>
		</label>
	{/if}
	{#if text.includes('\ufffd') || problem}
		<p class="notice" data-tone="bad" role="alert">
			{problem ||
				'Some letters could not be read. Mend them here, or save the file as “CSV UTF-8”.'}
		</p>
	{:else}
		<p class="muted small" aria-live="polite">
			{countOf(count, 'name')}. The list stays on this device.
		</p>
	{/if}
	{#snippet actions()}
		<button class="button" onclick={onclose}>Cancel</button>
		<button class="button primary" onclick={() => orProblem(save)}>Save list</button>
	{/snippet}
</Dialog>
