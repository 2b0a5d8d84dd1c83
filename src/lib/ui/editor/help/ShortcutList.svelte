<script lang="ts">
	import { tr } from '$lib/language/translate.ts';
	import Dialog from '$lib/ui/controls/Dialog.svelte';
	import type { Workbench } from '../model/workbench.svelte.ts';

	let { bench }: { bench: Workbench } = $props();

	const COMMAND = /Mac|iPad|iPhone/.test(navigator.userAgent) ? '⌘' : tr('Ctrl');
	const EVERYWHERE = [
		[tr('Arrows'), tr('Move through the toolbox or the cells')],
		[tr('Tab'), tr('Go from toolbox to circuit to the selected gate’s actions')],
		['H, X, C…', tr('Take the gate that starts with that letter; again for the next')],
		[tr('Enter'), tr('Take a gate, place it, or select the gate in a cell')],
		[tr('Delete key'), tr('Remove the gate')],
		[tr('Alt + arrows'), tr('Move the gate')],
		[tr('Shift + F'), tr('Flip the gate')],
		[tr('Shift + D'), tr('Duplicate the gate')],
		[tr('Home, End'), tr('Go to the first step, or the first free one')],
		[tr('Page Up, Down'), tr('Go ten steps back or on')],
		[tr('Esc'), tr('Put down the gate in hand, or clear the selection')],
		[`${COMMAND} + Z`, tr('Undo; with Shift, redo')],
		['?', tr('Show this list')]
	];
	const WITH_RANGES = [
		[tr('Shift + arrows'), tr('Select a range')],
		[`${COMMAND} + A`, tr('Select every gate')],
		[`${COMMAND} + C, X, V`, tr('Copy, cut, paste')],
		[`${COMMAND} + G`, tr('Group the selection into a gate')]
	];
	const shortcuts = $derived([...EVERYWHERE, ...(bench.options.selectRange ? WITH_RANGES : [])]);
</script>

<Dialog title={tr('Keyboard shortcuts')} onclose={() => (bench.showsShortcuts = false)}>
	<dl>
		{#each shortcuts as [keys, effect] (keys)}
			<dt><kbd dir="auto">{keys}</kbd></dt>
			<dd>{effect}</dd>
		{/each}
	</dl>
</Dialog>

<style>
	dl {
		display: grid;
		grid-template-columns: max-content 1fr;
		align-items: baseline;
		gap: var(--space-2) var(--space-3);
		font-size: var(--text-sm);
	}
	kbd {
		padding: 0.125rem var(--space-2);
		border: 1px solid var(--line);
		border-radius: var(--radius-sm);
		background: var(--sunken);
		font-family: inherit;
		font-weight: 600;
	}
</style>
