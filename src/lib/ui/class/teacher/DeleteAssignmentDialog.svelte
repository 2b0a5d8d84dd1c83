<script lang="ts">
	import { goto } from '$app/navigation';
	import { titleOf, type Assignment } from '$lib/classroom/assignment.ts';
	import { tr } from '$lib/language/translate.ts';
	import { DAYS_IN_BIN } from '$lib/storage/bin.ts';
	import Dialog from '../../controls/Dialog.svelte';
	import { CLASS_HOME } from '../routes.ts';
	import { removeTaught } from './taught.ts';

	let { assignment, onclose }: { assignment: Assignment; onclose: () => void } = $props();

	async function remove(): Promise<void> {
		if (await removeTaught(assignment)) await goto(CLASS_HOME, { replaceState: true });
		else onclose();
	}
</script>

<Dialog title={tr('Delete “{title}”?', { title: titleOf(assignment) })} {onclose}>
	<p>
		{tr(
			'Its class list and every hand-in go to the bin with it, for {days} days. Students keep their own copies.',
			{ days: DAYS_IN_BIN }
		)}
	</p>
	{#snippet actions()}
		<button class="button" onclick={onclose}>{tr('Keep')}</button>
		<button class="button danger" onclick={remove}>{tr('Delete assignment')}</button>
	{/snippet}
</Dialog>
