<script lang="ts">
	import { untrack } from 'svelte';
	import NotHere from '../NotHere.svelte';
	import { NEW_EXERCISE } from '../routes.ts';
	import type { Teaching } from '../teacher/teaching.svelte.ts';
	import AuthorForm from './AuthorForm.svelte';
	import { Authoring } from './authoring.svelte.ts';
	import { editableForm } from './draft-of.ts';

	let { teaching, id }: { teaching: Teaching; id: string } = $props();
	const wanted = $derived(id);
	const opening = $derived.by(() => {
		const exercise = wanted;
		return untrack(() => Authoring.open(teaching, exercise));
	});
</script>

{#await opening then authoring}
	{#if id === NEW_EXERCISE || editableForm(authoring.existing)}
		{#key authoring}<AuthorForm {authoring} assignment={teaching.assignment} />{/key}
	{:else}
		<NotHere what="exercise" />
	{/if}
{/await}
