<!-- What will be exported, in the room that is left, above its buttons. -->
<script lang="ts">
	import type { Snippet } from 'svelte';
	import { tr } from '$lib/language/translate.ts';

	let { children, actions }: { children: Snippet; actions: Snippet } = $props();
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (a region that scrolls must take focus) -->
<div class="preview" role="group" aria-label={tr('Preview')} tabindex="0">{@render children()}</div>
<div class="row">{@render actions()}</div>

<style>
	.preview {
		flex: 1 0 8rem;
		min-height: 0;
		overflow: auto;
		border: 1px solid var(--line);
		border-radius: var(--radius-md);
		background: var(--sunken);
		contain: size;
	}
	.row {
		justify-content: flex-end;
	}
</style>
