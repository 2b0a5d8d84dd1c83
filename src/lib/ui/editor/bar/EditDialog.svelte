<!-- A dialog whose choices are edits at once, so there is nothing to confirm or cancel. -->
<script lang="ts">
	import type { Snippet } from 'svelte';
	import { tr } from '$lib/language/translate.ts';
	import Dialog from '$lib/ui/controls/Dialog.svelte';

	let { title, onclose, children }: { title: string; onclose: () => void; children: Snippet } =
		$props();
</script>

<Dialog {title} live {onclose}>
	{@render children()}
	{#snippet actions(finish)}
		<button type="button" class="button primary" onclick={finish}>{tr('Done')}</button>
	{/snippet}
</Dialog>
