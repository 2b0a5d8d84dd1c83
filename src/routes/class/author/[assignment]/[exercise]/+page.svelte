<script lang="ts">
	import { page } from '$app/state';
	import { tr } from '$lib/language/translate.ts';
	import AuthorScreen from '$lib/ui/class/author/AuthorScreen.svelte';
	import Loaded from '$lib/ui/class/Loaded.svelte';
	import { Teaching } from '$lib/ui/class/teacher/teaching.svelte.ts';
</script>

<svelte:head><title>{tr('Your own exercise · Gatewright')}</title></svelte:head>

<Loaded open={Teaching.open}>
	{#snippet children(teaching)}<AuthorScreen {teaching} id={page.params.exercise ?? ''} />{/snippet}
</Loaded>
