<!-- The gates on offer: one tab stop, with the arrow keys inside. -->
<script lang="ts">
	import type { Snippet } from 'svelte';
	import { tr } from '$lib/language/translate.ts';
	import type { Dragging } from '../model/dragging.svelte.ts';
	import type { Workbench } from '../model/workbench.svelte.ts';
	import { rovingFocus } from './roving-focus.ts';
	import ToolButton from './ToolButton.svelte';

	interface Props {
		bench: Workbench;
		dragging: Dragging;
		highlighted?: string;
		more?: Snippet;
	}
	let { bench, dragging, highlighted, more }: Props = $props();
</script>

<div
	class="toolbox"
	role="toolbar"
	aria-label={tr('Gates')}
	{@attach rovingFocus(() => bench.focusCell())}
>
	{#each bench.options.toolbox as gate (gate)}
		<ToolButton {bench} {dragging} {gate} highlighted={gate === highlighted} />
	{/each}
	{@render more?.()}
</div>

<style>
	/* Above the canvas, whose edges would cover the ring round a gate. */
	.toolbox {
		position: relative;
		z-index: 1;
		display: flex;
		flex-wrap: wrap;
		gap: var(--space-2);
	}
	@media (max-width: 30rem) {
		.toolbox {
			--chip-size: var(--touch);
			gap: 0.375rem;
		}
	}
</style>
