<script lang="ts">
	import { untrack } from 'svelte';
	import { titleOf } from '$lib/classroom/assignment.ts';
	import { CODE_PAGES } from '$lib/classroom/roster/code-pages.ts';
	import { tr, trn, trStored } from '$lib/language/translate.ts';
	import { taughtRecords, type Taught } from '$lib/storage/records/classroom.ts';
	import Dialog from '../../controls/Dialog.svelte';
	import FileButton from '../../controls/FileButton.svelte';
	import { NAME_FIELD } from '../../controls/text-fields.ts';
	import type { Teaching } from '../teacher/teaching.svelte.ts';
	import ColumnChoice from './ColumnChoice.svelte';
	import { ListDraft } from './list-draft.svelte.ts';

	let { teaching, onclose }: { teaching: Teaching; onclose: () => void } = $props();
	const draft = new ListDraft(untrack(() => teaching.roster));
	const { reading, source } = $derived(draft);
	/** A file of the wrong kind may have thousands of lines. */
	const MOST_SHOWN = 200;
	const otherList = latestOtherList();

	let field = $state<HTMLTextAreaElement>();

	// The dialog keeps what was typed, and names that came from a file are as much worth keeping.
	$effect(() => {
		if (source) untrack(() => field?.dispatchEvent(new Event('input', { bubbles: true })));
	});

	async function latestOtherList(): Promise<Taught | undefined> {
		return (await taughtRecords.list())
			.filter(({ id, data }) => id !== teaching.assignment.id && data.roster.people.length > 0)
			.sort((a, b) => b.updatedAt - a.updatedAt)[0]?.data;
	}

	function paste(event: ClipboardEvent & { currentTarget: HTMLTextAreaElement }): void {
		const { selectionStart, selectionEnd } = event.currentTarget;
		const cells = event.clipboardData?.getData('text/plain') ?? '';
		if (draft.paste(cells, selectionStart, selectionEnd)) event.preventDefault();
	}

	function save(): void {
		const names = draft.names();
		if (!names) return;
		teaching.setClassList(names, draft.copied);
		onclose();
	}
</script>

<Dialog title={tr('Class list')} {onclose}>
	<div class="row">
		<FileButton onfiles={([file]) => draft.openFile(file)}>{tr('Open a CSV file')}</FileButton>
		{#await otherList then other}
			{#if other}
				<button class="button" onclick={() => draft.copy(other.roster)}>
					{tr('Same as “{title}”', { title: titleOf(other.assignment) })}
				</button>
			{/if}
		{/await}
	</div>
	{#if source && reading && reading.columns.length > 1}
		<ColumnChoice {reading} onchoose={(choice) => draft.readAgain({ choice })} />
	{/if}
	<label class="field">
		{tr('Names, one on each line. You can paste from a spreadsheet.')}
		<textarea
			{...NAME_FIELD}
			class="input"
			dir="auto"
			rows={reading ? 6 : 10}
			bind:this={field}
			bind:value={draft.text}
			onpaste={paste}></textarea>
	</label>
	{#if source?.codePage}
		<label class="field">
			{tr('If letters look wrong, read the file as')}
			<select
				class="input"
				bind:value={() => source.codePage, (codePage) => draft.readAgain({ codePage })}
			>
				{#each CODE_PAGES as { encoding, title } (encoding)}
					<option value={encoding}>{trStored(title)}</option>
				{/each}
			</select>
		</label>
	{/if}
	{#if reading?.leftOut.length}
		{@const { leftOut } = reading}
		<details open={leftOut.length <= 3}>
			<summary>
				{trn(leftOut.length, '{n} entry was left out', '{n} entries were left out')}
			</summary>
			<ul>
				{#each leftOut.slice(0, MOST_SHOWN) as entry (entry)}
					<li>
						<span class="muted small">{tr('Line {line}', { line: entry.line })}</span>
						<bdi>{entry.text}</bdi>
						<button
							class="button quiet"
							aria-label={tr('Add {name}', { name: entry.text })}
							onclick={() => draft.include(entry)}
						>
							{tr('Add')}
						</button>
					</li>
				{/each}
			</ul>
		</details>
	{/if}
	{#if draft.holdsCells}
		<p class="notice row spread" data-tone="warn">
			{tr('This looks like a table, but each line will be saved as one name.')}
			<button class="button" onclick={() => draft.readAsCells()}>{tr('Read it as a table')}</button>
		</p>
	{/if}
	{#if draft.text.includes('\ufffd') || draft.problem}
		<p class="notice" data-tone="bad" role="alert">
			{draft.problem ||
				tr('Some letters could not be read. Mend them here, or save the file as “CSV UTF-8”.')}
		</p>
	{:else}
		<p class="muted small" aria-live="polite">
			{trn(draft.count, '{n} name.', '{n} names.')}
			{tr('The list stays on this device.')}
		</p>
	{/if}
	{#snippet actions()}
		<button class="button" onclick={onclose}>{tr('Cancel')}</button>
		<button class="button primary" onclick={save}>{tr('Save list')}</button>
	{/snippet}
</Dialog>

<style>
	ul {
		max-height: 12rem;
		padding: 0;
		overflow-y: auto;
	}
	li {
		display: flex;
		align-items: center;
		gap: var(--space-2);
		white-space: nowrap;
	}
	bdi {
		flex: 1;
		overflow: hidden;
		text-overflow: ellipsis;
	}
	li button {
		color: var(--accent);
	}
</style>
