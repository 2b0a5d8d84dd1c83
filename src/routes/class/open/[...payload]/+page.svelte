<script lang="ts">
	import { page } from '$app/state';
	import { tr } from '$lib/language/translate.ts';
	import OpenLinkScreen from '$lib/ui/class/receive/OpenLinkScreen.svelte';
</script>

<svelte:head><title>{tr('Class · Gatewright')}</title></svelte:head>

<OpenLinkScreen payload={page.params.payload ?? ''} />
