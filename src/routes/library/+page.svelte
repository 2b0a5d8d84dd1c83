<script lang="ts">
	import { tr } from '$lib/language/translate.ts';
	import Library from '$lib/ui/library/Library.svelte';
</script>

<svelte:head><title>{tr('Library · Gatewright')}</title></svelte:head>

<Library />
