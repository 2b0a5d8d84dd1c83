<!-- The matrix or state: where it comes from, its entries, and what is wrong with them. -->
<script lang="ts">
	import Dices from '@lucide/svelte/icons/dices';
	import FlaskConical from '@lucide/svelte/icons/flask-conical';
	import Shapes from '@lucide/svelte/icons/shapes';
	import { countOf } from '$lib/circuit/drawing/describe.ts';
	import { range } from '$lib/math/bits.ts';
	import { MAX_QUBITS } from '$lib/compiler/workbench/types.ts';
	import type { InputKind } from '$lib/compiler/workbench/types.ts';
	import BitOrderSwitch from '../controls/BitOrderSwitch.svelte';
	import Segmented from '../controls/Segmented.svelte';
	import { TYPING_HELP } from '../editor/sandbox/typing-help.ts';
	import EntryGrid from './EntryGrid.svelte';
	import type { Form } from './form.svelte.ts';
	import type { Input } from './input.svelte.ts';
	import PresetDialog from './PresetDialog.svelte';
	import RepairNotice from './RepairNotice.svelte';

	let { form, input }: { form: Form; input: Input } = $props();
	const id = $props.id();

	const KINDS: { value: InputKind; label: string }[] = [
		{ value: 'matrix', label: 'Matrix' },
		{ value: 'state', label: 'State' }
	];

	let isPicking = $state(false);
	const { kind, entry } = $derived(form);
	const isText = $derived(typeof entry.written === 'string');
	const numQubits = $derived(
		isText ? Math.min(input.numQubits, MAX_QUBITS[kind]) : Math.log2(entry.written.length)
	);
	const help = $derived(TYPING_HELP[kind]);
</script>

<section class="card stack" aria-labelledby="{id}-title">
	<div class="row spread title">
		<h2 id="{id}-title">{entry.name ?? `Your ${kind}`}</h2>
		<Segmented
			label="Kind of input"
			options={KINDS}
			value={kind}
			onchange={(chosen) => form.change({ kind: chosen })}
		/>
	</div>
	<div class="row sources" role="group" aria-label="Start from">
		<button type="button" class="button" onclick={() => (isPicking = true)}>
			<Shapes size={18} />Examples
		</button>
		<button type="button" class="button" onclick={() => input.drawRandom(numQubits)}>
			<Dices size={18} />Random
		</button>
		<button type="button" class="button" onclick={() => input.useSandbox()}>
			<FlaskConical size={18} />From sandbox
		</button>
	</div>

	{#if typeof entry.written === 'string'}
		<textarea
			class="input"
			class:wraps={kind === 'state'}
			rows={kind === 'matrix' ? 7 : 4}
			autocapitalize="off"
			spellcheck="false"
			placeholder={help.example}
			aria-label={help.field}
			aria-invalid={input.problem ? true : undefined}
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
		/>
	{/if}
	<p {id} class={input.problem ? 'field-error' : 'muted small'} aria-live="polite">
		{input.problem?.message ??
			(isText ? help.hint : 'A cell takes numbers such as 1/sqrt(2), -i or exp(i*pi/4).')}
	</p>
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
			aria-label="Size"
			value={numQubits}
			onchange={({ currentTarget }) => input.resize(Number(currentTarget.value))}
		>
			{#each range(MAX_QUBITS[kind]) as less (less)}<option value={less + 1}>
					{countOf(less + 1, 'qubit')}
				</option>{/each}
		</select>
		<button type="button" class="button" onclick={() => input.showAs(isText ? 'grid' : 'text')}>
			{isText ? 'Show as a grid' : 'Paste or type text'}
		</button>
	</div>
	<div class="order">
		<BitOrderSwitch
			{numQubits}
			value={entry.order}
			onchange={(order) => form.amend({ order, name: undefined })}
		/>
	</div>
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
