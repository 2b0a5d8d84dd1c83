<!-- The circuit's name, and what can be done with the circuit as a whole. -->
<script lang="ts">
	import Code from '@lucide/svelte/icons/code';
	import FileInput from '@lucide/svelte/icons/file-input';
	import FilePlus from '@lucide/svelte/icons/file-plus';
	import History from '@lucide/svelte/icons/history';
	import Pencil from '@lucide/svelte/icons/pencil';
	import Shapes from '@lucide/svelte/icons/shapes';
	import Share from '@lucide/svelte/icons/share';
	import type { Component } from 'svelte';
	import { tr } from '$lib/language/translate.ts';
	import { MAX_CIRCUIT_NAME_LENGTH } from '$lib/storage/records/library.ts';
	import NameDialog from '../controls/NameDialog.svelte';
	import HistoryButtons from '../editor/HistoryButtons.svelte';
	import { codeOf } from '../transfer/code/typed-code.ts';
	import ExportDialog from '../transfer/ExportDialog.svelte';
	import SandboxImport from '../transfer/SandboxImport.svelte';
	import CircuitPicker from './CircuitPicker.svelte';
	import VersionsDialog from './VersionsDialog.svelte';
	import type { Work } from './work.svelte.ts';

	let { work, showsCode = $bindable() }: { work: Work; showsCode: boolean } = $props();

	let dialog: 'name' | 'versions' | 'examples' | 'export' | undefined = $state();
	let importer: SandboxImport;
	let codeButton: HTMLElement;
	const onclose = (): void => (dialog = undefined);

	export function closeCode(): void {
		showsCode = false;
		codeButton.focus();
	}
</script>

{#snippet action(label: string, Icon: Component<{ size: number }>, onclick: () => void)}
	<button type="button" class="button action" {onclick}><Icon size={18} />{label}</button>
{/snippet}

<header class="row spread">
	<div class="name">
		<h1>
			<span class="eyebrow">{tr('Sandbox')}</span> <span class="title" dir="auto">{work.name}</span>
		</h1>
		<button
			type="button"
			class="button quiet icon no-print"
			aria-label={tr('Rename')}
			onclick={() => (dialog = 'name')}
		>
			<Pencil size={18} />
		</button>
		{#if work.history.length > 0}
			<button
				type="button"
				class="button quiet versions no-print"
				aria-label={tr('Versions')}
				aria-haspopup="dialog"
				onclick={() => (dialog = 'versions')}
			>
				<History size={18} /><span>{tr('Versions')}</span>
			</button>
		{/if}
	</div>
	<div class="actions row no-print" role="group" aria-label={tr('Circuit')}>
		{@render action(tr('New'), FilePlus, () => work.leaveFor())}
		{@render action(tr('Examples'), Shapes, () => (dialog = 'examples'))}
		{@render action(tr('Import'), FileInput, () => importer.open())}
		{@render action(tr('Export'), Share, () => (dialog = 'export'))}
		<button
			type="button"
			class="button action"
			aria-pressed={showsCode}
			bind:this={codeButton}
			onclick={() => (showsCode = !showsCode)}
		>
			<Code size={18} />{tr('Code')}
		</button>
	</div>
	<div class="no-print"><HistoryButtons editor={work.editor} /></div>
</header>

{#if dialog === 'name'}
	<NameDialog
		title={tr('Rename this circuit')}
		name={work.name}
		maxLength={MAX_CIRCUIT_NAME_LENGTH}
		action={tr('Rename')}
		onsubmit={(name) => work.rename(name)}
		{onclose}
	/>
{:else if dialog === 'export'}
	{@const { document } = work.editor}
	{@const code = codeOf(document)}
	<ExportDialog
		{document}
		name={work.name}
		pendingCode={code?.isDrawn ? undefined : code?.text}
		{onclose}
	/>
{:else if dialog === 'versions'}
	<VersionsDialog {work} {onclose} />
{:else if dialog === 'examples'}
	<CircuitPicker title={tr('Examples')} onpick={(example) => work.leaveFor(example)} {onclose} />
{/if}
<SandboxImport editor={work.editor} bind:this={importer} />

<style>
	header {
		gap: var(--space-2) var(--space-4);
	}
	.name {
		display: flex;
		flex: 1 1 8rem;
		align-items: flex-end;
		min-width: 0;
	}
	.name .button {
		flex: none;
		color: var(--ink-soft);
	}
	h1 {
		min-width: 0;
		font-size: 1.25rem;
	}
	h1 span {
		display: block;
	}
	.title {
		overflow: hidden;
		text-overflow: ellipsis;
		white-space: nowrap;
	}
	.action,
	.versions {
		gap: var(--space-1);
		padding-inline: var(--space-3);
	}
	@media (max-width: 61.99rem) {
		.actions {
			order: 1;
			width: 100%;
		}
	}
	@media (max-width: 34rem) {
		header {
			column-gap: var(--space-1);
		}
		h1 {
			font-size: 1rem;
		}
		.name {
			align-items: center;
		}
		.versions span {
			display: none;
		}
		/* The tab above says where this is, which leaves both lines to the name. */
		h1 .eyebrow {
			display: none;
		}
		h1 .title {
			display: -webkit-box;
			-webkit-box-orient: vertical;
			-webkit-line-clamp: 2;
			line-clamp: 2;
			overflow-wrap: anywhere;
			white-space: normal;
		}
		.actions {
			--gap: var(--space-1);
		}
		.action {
			flex: 1;
			flex-direction: column;
			gap: 0;
			padding-inline: var(--space-1);
			font-size: var(--text-xs);
		}
	}
</style>
