<script lang="ts">
	import ArrowUpDown from '@lucide/svelte/icons/arrow-up-down';
	import CopyPlus from '@lucide/svelte/icons/copy-plus';
	import Info from '@lucide/svelte/icons/info';
	import Move from '@lucide/svelte/icons/move';
	import Split from '@lucide/svelte/icons/split';
	import Trash from '@lucide/svelte/icons/trash-2';
	import type { Snippet } from 'svelte';
	import { wiresOf } from '$lib/circuit/document/edit-geometry.ts';
	import type { Angle, Placement } from '$lib/circuit/document/types.ts';
	import { describePlacement } from '$lib/circuit/drawing/describe.ts';
	import { faceOf } from '$lib/circuit/drawing/gate-face.ts';
	import { isChannel, isPassive } from '$lib/circuit/operations/kinds.ts';
	import { tr } from '$lib/language/translate.ts';
	import { glide } from '../../controls/glide.ts';
	import { amend, duplicate, flip, remove, startMove } from '../model/commands.ts';
	import { lockedRefusal } from '../model/proposals.ts';
	import type { Workbench } from '../model/workbench.svelte.ts';
	import ActionButton from './ActionButton.svelte';

	let { bench, placement, more }: { bench: Workbench; placement: Placement; more?: Snippet } =
		$props();

	const face = $derived(faceOf(placement.gate, bench.gates));
	const angles = $derived(placement.locked || isChannel(placement) ? [] : (placement.params ?? []));
	const takesCondition = $derived(bench.rules.conditions && !isPassive(placement));
	let editsCondition = $state(false);

	function setAngle(index: number, angle: Angle, gesture?: unknown): void {
		if (angle === angles[index]) return;
		amend(
			bench,
			placement,
			{ params: angles.map((old, at) => (at === index ? angle : old)) },
			gesture
		);
	}

	/** A gate that has just been placed waits for its angle, which on a phone may lie under the dock. */
	function bringIntoView(fields: HTMLElement): void {
		fields.scrollIntoView({ block: 'nearest', behavior: glide() });
	}

	function removeGate(): void {
		remove(bench, [placement]);
		bench.focusCell();
	}
</script>

{#if angles.length > 0}
	<!-- Another gate starts with fresh fields; a new angle for this one keeps them, and the focus. -->
	{#key placement.qubits}
		<!-- The reader of formulas is no part of a level's first load. -->
		{#await import('./AngleField.svelte') then { default: AngleField }}
			<div class="angles" {@attach bringIntoView}>
				{#each angles as angle, index (index)}
					<AngleField
						{angle}
						name={angles.length > 1 ? face.params[index] : undefined}
						symbols={bench.rules.symbols}
						values={bench.document.parameters}
						onchange={(changed, gesture) => setAngle(index, changed, gesture)}
					/>
				{/each}
			</div>
		{/await}
	{/key}
{:else}
	<p>{placement.locked ? lockedRefusal() : describePlacement(placement, bench.gates)}</p>
{/if}
<div class="buttons">
	{#if !placement.locked}
		{#if wiresOf(placement).length > 1}
			<ActionButton icon={ArrowUpDown} label={tr('Flip')} onclick={() => flip(bench, placement)} />
		{/if}
		{#if takesCondition}
			<ActionButton icon={Split} label={tr('Condition')} onclick={() => (editsCondition = true)} />
		{/if}
		{@render more?.()}
		<ActionButton icon={Move} label={tr('Move')} onclick={() => startMove(bench, placement)} />
		<ActionButton
			icon={CopyPlus}
			label={tr('Duplicate')}
			onclick={() => duplicate(bench, placement)}
		/>
		<ActionButton icon={Trash} label={tr('Delete')} danger onclick={removeGate} />
	{/if}
	<ActionButton icon={Info} label={tr('About')} onclick={() => (bench.helpFor = placement)} />
</div>

{#if editsCondition}
	{#await import('./ConditionDialog.svelte') then { default: ConditionDialog }}
		<ConditionDialog {bench} {placement} onclose={() => (editsCondition = false)} />
	{/await}
{/if}

<style>
	p {
		flex: 1 1 8rem;
		min-width: 0;
		font-size: var(--text-sm);
		font-weight: 550;
		line-height: 1.3;
	}
	.angles,
	.buttons {
		display: flex;
		flex-wrap: wrap;
		align-items: center;
	}
	.angles {
		flex: 1 1 auto;
		gap: var(--space-1) var(--space-3);
	}
	.buttons {
		gap: 0.125rem;
	}
</style>
