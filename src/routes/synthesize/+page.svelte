<script lang="ts">
	import { tr } from '$lib/language/translate.ts';
	import { Form } from '$lib/ui/synthesize/form.svelte.ts';
	import SynthesizeScreen from '$lib/ui/synthesize/SynthesizeScreen.svelte';
</script>

<svelte:head><title>{tr('Synthesize · Gatewright')}</title></svelte:head>

{#await Form.open() then form}<SynthesizeScreen {form} />{/await}
