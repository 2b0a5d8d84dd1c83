<script lang="ts">
	import { tr } from '$lib/language/translate.ts';
	import HomeScreen from '$lib/ui/class/HomeScreen.svelte';
</script>

<svelte:head><title>{tr('Class · Gatewright')}</title></svelte:head>

<HomeScreen />
