<!-- The matrix or state: where it comes from, its entries, and what is wrong with them. -->
<script lang="ts">
	import Dices from '@lucide/svelte/icons/dices';
	import FlaskConical from '@lucide/svelte/icons/flask-conical';
	import Shapes from '@lucide/svelte/icons/shapes';
	import { tr, trn, trStored } from '$lib/language/translate.ts';
	import { range } from '$lib/math/bits.ts';
	import { MAX_QUBITS } from '$lib/compiler/workbench/types.ts';
	import type { InputKind } from '$lib/compiler/workbench/types.ts';
	import BitOrderSwitch from '../controls/BitOrderSwitch.svelte';
	import Segmented from '../controls/Segmented.svelte';
	import { NOTATION_FIELD } from '../controls/text-fields.ts';
	import { TYPING_HELP } from '../editor/sandbox/typing-help.ts';
	import ColumnChooser from './ColumnChooser.svelte';
	import EarlierEntries from './EarlierEntries.svelte';
	import EntryGrid from './EntryGrid.svelte';
	import { nameOf, type Form } from './form.svelte.ts';
	import type { EntryReader } from './input.svelte.ts';
	import PresetDialog from './PresetDialog.svelte';
	import RepairNotice from './RepairNotice.svelte';

	let { form, input }: { form: Form; input: EntryReader } = $props();
	const id = $props.id();

	const KINDS: { value: InputKind; label: string }[] = [
		{ value: 'matrix', label: tr('Matrix') },
		{ value: 'state', label: tr('State') }
	];

	let isPicking = $state(false);
	const { kind, entry } = $derived(form);
	const isText = $derived(typeof entry.written === 'string');
	const numQubits = $derived(
		isText ? Math.min(input.numQubits, MAX_QUBITS[kind]) : Math.log2(entry.written.length)
	);
	const note = $derived(
		input.reading?.notices.join(' ') ||
			(isText
				? trStored(TYPING_HELP[kind].hint)
				: tr('A cell takes numbers such as 1/sqrt(2), -i or exp(i*pi/4).'))
	);
	const help = $derived(TYPING_HELP[kind]);
</script>

<section class="card stack" aria-labelledby="{id}-title">
	<div class="row spread title">
		<h2 id="{id}-title">
			<bdi>{nameOf(kind, entry) ?? (kind === 'matrix' ? tr('Your matrix') : tr('Your state'))}</bdi>
		</h2>
		<Segmented
			label={tr('Kind of input')}
			options={KINDS}
			value={kind}
			onchange={(chosen) => form.change({ kind: chosen })}
		/>
	</div>
	<div class="row sources" role="group" aria-label={tr('Start from')}>
		<button type="button" class="button" onclick={() => (isPicking = true)}>
			<Shapes size={18} />{tr('Examples')}
		</button>
		<button type="button" class="button" onclick={() => input.drawRandom(numQubits)}>
			<Dices size={18} />{tr('Random')}
		</button>
		<button type="button" class="button" onclick={() => input.useSandbox()}>
			<FlaskConical size={18} />{tr('From sandbox')}
		</button>
	</div>

	{#if typeof entry.written === 'string'}
		<textarea
			class="input"
			class:wraps={kind === 'state'}
			rows={kind === 'matrix' ? 7 : 4}
			{...NOTATION_FIELD}
			dir="ltr"
			placeholder={help.example}
			aria-label={trStored(help.field)}
			aria-invalid={input.problem && !input.asksForColumns ? true : undefined}
			aria-describedby={id}
			value={entry.written}
			oninput={({ currentTarget }) => form.write(currentTarget.value)}></textarea>
	{:else}
		<EntryGrid
			cells={entry.written}
			order={entry.order}
			fault={input.problem}
			noteId={id}
			onchange={(written) => form.write(written)}
			onpaste={(text, at) => input.paste(text, at)}
		/>
	{/if}
	<p {id} class={input.problem ? 'field-error' : 'muted small'} aria-live="polite">
		{input.asksForColumns ? '' : (input.problem?.message ?? note)}
	</p>
	{#if input.table && isText}
		<ColumnChooser
			table={input.table}
			chosen={entry.columns}
			onchoose={(columns) => form.amend({ columns, mended: undefined })}
		/>
	{/if}
	{#if input.reading?.repair}
		<RepairNotice
			{kind}
			repair={input.reading.repair}
			isAccepted={entry.mended}
			onchange={(mended) => form.amend({ mended })}
		/>
	{/if}

	<div class="row spread">
		<select
			class="input"
			aria-label={tr('Size')}
			value={numQubits}
			onchange={({ currentTarget }) => input.resize(Number(currentTarget.value))}
		>
			{#each range(MAX_QUBITS[kind]) as less (less)}<option value={less + 1}>
					{trn(less + 1, '{n} qubit', '{n} qubits')}
				</option>{/each}
		</select>
		<button type="button" class="button" onclick={() => input.showAs(isText ? 'grid' : 'text')}>
			{isText ? tr('Show as a grid') : tr('Paste or type text')}
		</button>
	</div>
	<div class="order">
		<BitOrderSwitch
			{numQubits}
			value={entry.order}
			onchange={(order) => form.amend({ order, origin: undefined, name: undefined })}
		/>
	</div>
	<EarlierEntries {form} />
</section>

{#if isPicking}
	<PresetDialog
		first={kind}
		onpick={(preset) => input.usePreset(preset)}
		onclose={() => (isPicking = false)}
	/>
{/if}

<style>
	section {
		--gap: var(--space-2);
	}
	.title {
		flex-wrap: nowrap;
	}
	h2 {
		flex: 1 1 0;
		overflow: hidden;
		text-overflow: ellipsis;
		white-space: nowrap;
	}
	.sources .button {
		flex: 1 1 auto;
		gap: var(--space-1);
		padding-inline: var(--space-2);
	}
	textarea {
		width: 100%;
		resize: vertical;
		white-space: pre;
	}
	.wraps {
		white-space: pre-wrap;
	}
	.order > :global(*) {
		width: 100%;
	}
	@media (max-width: 28rem) {
		.sources :global(svg) {
			display: none;
		}
		.sources .button {
			font-size: var(--text-sm);
		}
	}
</style>
