<!-- Why the circuit could not be run. It stands above the circuit, which may fill the window. -->
<script lang="ts">
	import { tr } from '$lib/language/translate.ts';
	import type { LiveFindings } from './live-findings.svelte.ts';

	let { live }: { live: LiveFindings } = $props();
</script>

{#if live.failure && live.failure.cause !== 'stopped'}
	<p class="notice" data-tone="warn" role="alert">
		{live.failure.text}
		{tr('Your circuit is kept.')}
	</p>
{/if}
