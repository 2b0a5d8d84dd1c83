<script lang="ts">
	import Import from '@lucide/svelte/icons/import';
	import Plus from '@lucide/svelte/icons/plus';
	import type { CustomGate } from '$lib/circuit/document/types.ts';
	import { tr } from '$lib/language/translate.ts';
	import { newId } from '$lib/storage/ids.ts';
	import BinLink from '../bin/BinLink.svelte';
	import EmptyState from '../controls/EmptyState.svelte';
	import { NOTATION_FIELD } from '../controls/text-fields.ts';
	import TypedGateDialog from '../editor/sandbox/TypedGateDialog.svelte';
	import { Collection } from './collection.svelte.ts';
	import { GateEdit } from './gate-edit.ts';
	import GateBodyDialog from './GateBodyDialog.svelte';
	import { CIRCUITS, GATES } from './kinds.ts';
	import LibrarySection from './LibrarySection.svelte';

	const circuits = new Collection(CIRCUITS);
	const gates = new Collection(GATES);
	$effect(() => circuits.follow());
	$effect(() => gates.follow());

	let query = $state('');
	let isImporting = $state(false);
	let editing: GateEdit | undefined = $state.raw();
	const hasAnything = $derived(Boolean(circuits.items?.length || gates.items?.length));

	function save(gate: CustomGate): void {
		void editing?.save(gate);
	}

	function close(): void {
		editing = undefined;
	}
</script>

<div class="page">
	<div class="row spread">
		<div class="row spread title">
			<h1>{tr('Library')}</h1>
			<BinLink />
		</div>
		{#if hasAnything}
			<input
				{...NOTATION_FIELD}
				type="search"
				class="input"
				aria-label={tr('Search the library')}
				placeholder={tr('Search by name or gate')}
				bind:value={query}
				oninput={() => (circuits.freshId = gates.freshId = undefined)}
			/>
		{/if}
	</div>

	<LibrarySection title={tr('Circuits')} collection={circuits} {query}>
		{#snippet create()}
			<button type="button" class="button" onclick={() => (isImporting = true)}>
				<Import size={18} />{tr('Import')}
			</button>
			{#if circuits.items?.length}
				<a class="button primary" href="#/sandbox?new"><Plus size={18} />{tr('New circuit')}</a>
			{/if}
		{/snippet}
		{#snippet opener({ id, data })}
			<a href="#/sandbox?circuit={encodeURIComponent(id)}">{data.name}</a>
		{/snippet}
		{#snippet empty()}
			<EmptyState
				heading="h3"
				title={tr('No circuits yet')}
				text={tr('Whatever you build in the sandbox is saved here as you work, on this device.')}
			>
				<a class="button primary" href="#/sandbox?new">{tr('Build a circuit')}</a>
			</EmptyState>
		{/snippet}
	</LibrarySection>

	<LibrarySection title={tr('Your gates')} collection={gates} {query}>
		{#snippet create()}
			<button
				type="button"
				class="button"
				onclick={() => (editing = new GateEdit(newId(), 'matrix'))}
			>
				{tr('New matrix gate')}
			</button>
			<button
				type="button"
				class="button"
				onclick={() => (editing = new GateEdit(newId(), 'state'))}
			>
				{tr('New state')}
			</button>
		{/snippet}
		{#snippet opener({ id, data: { gate } })}
			<button
				type="button"
				aria-label={tr('Edit {name}', { name: gate.label })}
				onclick={() => (editing = new GateEdit(id, gate.kind, gate))}
			>
				{gate.label}
			</button>
		{/snippet}
		{#snippet empty()}
			<p class="card muted">
				{tr(
					'Make a gate of your own from a matrix or a state, or select some gates in the sandbox and group them. It will be in the sandbox’s toolbox, under “More”.'
				)}
			</p>
		{/snippet}
	</LibrarySection>
</div>

{#if editing?.gate?.kind === 'circuit'}
	{@const { label, body } = editing.gate}
	<GateBodyDialog
		name={label}
		{body}
		onchange={(changed) => save({ kind: 'circuit', label, body: changed })}
		onclose={close}
	/>
{:else if editing?.kind === 'matrix' || editing?.kind === 'state'}
	<TypedGateDialog
		kind={editing.kind}
		gate={editing.gate}
		onsave={(gate) => {
			save(gate);
			close();
		}}
		onclose={close}
	/>
{/if}

{#if isImporting}
	{#await import('../transfer/ImportDialog.svelte') then { default: ImportDialog }}
		<ImportDialog onclose={() => (isImporting = false)} />
	{/await}
{/if}

<style>
	.page {
		gap: var(--space-5);
	}
	.title {
		flex: 1 1 auto;
	}
	input {
		flex: 0 1 20rem;
	}
	@media (max-width: 30rem) {
		input {
			flex-grow: 1;
		}
	}
</style>
