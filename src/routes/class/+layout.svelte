<script lang="ts">
	import { onDestroy, type Snippet } from 'svelte';
	import { beforeNavigate } from '$app/navigation';
	import { classEngine } from '$lib/ui/class/engine.ts';
	import { markWarning } from '$lib/ui/class/teacher/mark-warning.svelte.ts';
	import MarkWarningDialog from '$lib/ui/class/teacher/MarkWarningDialog.svelte';

	let { children }: { children: Snippet } = $props();
	beforeNavigate(() => markWarning.answer(false));
	onDestroy(() => {
		markWarning.answer(false);
		classEngine.cancel();
	});
</script>

{@render children()}
{#if markWarning.changes}
	<MarkWarningDialog
		changes={markWarning.changes}
		onanswer={(agreed) => markWarning.answer(agreed)}
	/>
{/if}
