<!-- Under the canvas: what to do next, or what can be done with the selected gate. -->
<script lang="ts" module>
	import { Deferred } from '../deferred.svelte.ts';

	export const gateActions = new Deferred(() => import('./GateActions.svelte'));
</script>

<script lang="ts">
	import Info from '@lucide/svelte/icons/info';
	import Keyboard from '@lucide/svelte/icons/keyboard';
	import X from '@lucide/svelte/icons/x';
	import type { Snippet } from 'svelte';
	import { formatCount, tr, trn } from '$lib/language/translate.ts';
	import { glide } from '../../controls/glide.ts';
	import type { Workbench } from '../model/workbench.svelte.ts';
	import { onRequest } from '../on-request.svelte.ts';
	import ActionButton from './ActionButton.svelte';

	interface Props {
		bench: Workbench;
		/** Whether a finger must hold a placed gate before it can drag it. */
		needsHold?: boolean;
		more?: Snippet;
	}
	let { bench, needsHold, more }: Props = $props();

	const { task, prompt, selected, refusal } = $derived(bench);
	const numSelected = $derived(bench.editor.selection.length);
	const guidance = $derived.by(() => {
		if (numSelected > 1) {
			const n = formatCount(numSelected);
			return trn(numSelected, '{n} gate selected', '{n} gates selected', { n });
		}
		if (bench.document.placements.length === 0) {
			return tr('Drag a gate onto a wire, or tap a gate and then a spot.');
		}
		return needsHold
			? tr('Tap a gate on a wire to change it, or hold it to drag it.')
			: tr('Tap a gate on a wire to change it. Drag it off to remove it.');
	});

	let bar: HTMLElement;
	// On a phone, the gate's buttons or the reason for a refusal may lie below the fold.
	onRequest(
		() => bench.barRequests,
		() => bar.scrollIntoView({ block: 'nearest', behavior: glide() })
	);

	function cancel(): void {
		bench.cancel();
		bench.focusCell();
	}
</script>

<div class="bar" role="group" aria-label={tr('Actions')} bind:this={bar}>
	{#if !task && selected && gateActions.component}
		<gateActions.component {bench} placement={selected} {more} />
		{#if refusal}<p class="field-error below">{refusal}</p>{/if}
	{:else}
		<!-- Taking a gate rewrites the text and the last button, which is quicker than replacing them. -->
		<p class={refusal ? 'field-error' : task ? 'prompt' : 'muted'}>
			{refusal ?? prompt ?? guidance}
		</p>
		{#if task?.gate}
			{@const { gate } = task}
			<ActionButton icon={Info} label={tr('About')} onclick={() => (bench.helpFor = { gate })} />
		{:else if !task && !selected}
			{@render more?.()}
		{/if}
		{#if task || numSelected === 0}
			<ActionButton
				icon={task ? X : Keyboard}
				label={task ? tr('Cancel') : tr('Keys')}
				onclick={task ? cancel : () => (bench.showsShortcuts = true)}
			/>
		{/if}
	{/if}
</div>

<style>
	.bar {
		display: flex;
		flex-wrap: wrap;
		align-items: center;
		gap: var(--space-1) 0.125rem;
		min-height: calc(var(--touch) + var(--space-2) + 1px);
		margin: var(--space-1) 0 calc(-1 * var(--bar-overhang, var(--space-2)));
		padding-top: var(--space-2);
		border-top: 1px solid var(--line);
		scroll-margin-bottom: var(--space-2);
	}
	p {
		flex: 1 1 9rem;
		font-size: var(--text-sm);
		line-height: 1.3;
	}
	.prompt {
		color: var(--accent);
		font-weight: 600;
	}
	.below {
		flex-basis: 100%;
	}
</style>
