<!-- A glossary entry over the lesson, so that looking a word up never loses the student's place. -->
<script lang="ts">
	import { findEntry } from '$lib/course/lesson/glossary.ts';
	import { tr } from '$lib/language/translate.ts';
	import Dialog from '../controls/Dialog.svelte';
	import EntryBody from './EntryBody.svelte';

	let { term, onclose }: { term: string; onclose: () => void } = $props();
	let shown = $derived(term);
	const entry = $derived(findEntry(shown));
</script>

{#if entry}
	{#key entry}
		<Dialog title={entry.title} {onclose}>
			<EntryBody {entry} onterm={(next) => (shown = next)} />
			{#snippet actions()}
				<a class="button" href="#/glossary?term={entry.id}">{tr('Open the glossary')}</a>
			{/snippet}
		</Dialog>
	{/key}
{/if}
