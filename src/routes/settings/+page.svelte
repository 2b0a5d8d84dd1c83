<script lang="ts">
	import { tr } from '$lib/language/translate.ts';
	import SettingsScreen from '$lib/ui/settings/SettingsScreen.svelte';
</script>

<svelte:head><title>{tr('Settings · Gatewright')}</title></svelte:head>

<SettingsScreen />
