<!-- Undo, Redo and Clear, for a page to place in its header. Their keys work all over that page. -->
<script lang="ts">
	import Redo from '@lucide/svelte/icons/redo-2';
	import Undo from '@lucide/svelte/icons/undo-2';
	import { tr } from '$lib/language/translate.ts';
	import type { EditorState } from './editor-state.svelte.ts';
	import { handleHistoryKey, isBehindDialog, runHistory } from './model/history.ts';

	let { editor }: { editor: EditorState } = $props();

	let group: HTMLElement;
</script>

<svelte:window
	onkeydown={(event) => isBehindDialog(group, event) || handleHistoryKey(editor, event)}
/>

<!-- Never `disabled`: a button that ran out of steps would drop the keyboard's focus. -->
<div class="row" role="group" aria-label={tr('History')} bind:this={group}>
	<button
		type="button"
		class="button"
		aria-disabled={!editor.canUndo}
		data-repeats
		onclick={() => runHistory(editor, 'undo')}
	>
		<Undo size={18} /><span>{tr('Undo')}</span>
	</button>
	<button
		type="button"
		class="button"
		aria-disabled={!editor.canRedo}
		data-repeats
		onclick={() => runHistory(editor, 'redo')}
	>
		<Redo size={18} /><span>{tr('Redo')}</span>
	</button>
	<button
		type="button"
		class="button"
		aria-disabled={!editor.canClear}
		onclick={() => runHistory(editor, 'clear')}
	>
		{tr('Clear')}
	</button>
</div>

<style>
	.row {
		flex-wrap: nowrap;
	}
	.button {
		gap: var(--space-1);
		padding-inline: min(var(--space-3), 3vw);
		min-width: min(var(--touch), 20vw);
	}
	@media (max-width: 30rem) {
		span {
			position: absolute;
			width: 1px;
			overflow: hidden;
			clip-path: inset(50%);
			white-space: nowrap;
		}
	}
</style>
