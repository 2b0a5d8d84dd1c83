<script lang="ts">
	import { tr } from '$lib/language/translate.ts';
	import { formatComplex } from '$lib/math/notation.ts';
	import Phrase from '../controls/Phrase.svelte';
	import Amount from './Amount.svelte';

	let { phase }: { phase: number } = $props();
	const factor = $derived(formatComplex([Math.cos(phase), Math.sin(phase)]));
</script>

{#if factor !== '1'}
	<p class="small muted">
		<b>
			<Phrase text={tr('A global phase of {amount} is set aside.')}>
				{#snippet amount()}<Amount text={factor} />{/snippet}
			</Phrase>
		</b>
		{tr('A factor that every row shares changes no measurement, so it is allowed.')}
	</p>
{/if}
