<script lang="ts">
	import { page } from '$app/state';
	import { tr } from '$lib/language/translate.ts';
	import GlossaryScreen from '$lib/ui/glossary/GlossaryScreen.svelte';

	// Under the hash router, a query is part of the hash.
	const term = $derived(new URLSearchParams(page.url.hash.split('?')[1]).get('term') ?? undefined);
</script>

<svelte:head><title>{tr('Glossary · Gatewright')}</title></svelte:head>

<GlossaryScreen {term} />
