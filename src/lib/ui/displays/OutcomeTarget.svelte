<!-- What a row that is judged by its measurements asks for. -->
<script lang="ts">
	import type { OutcomeRow } from '$lib/course/grading/verdict.ts';
	import { listed, tr } from '$lib/language/translate.ts';
	import { bitString } from '$lib/math/bits.ts';
	import { termsOf } from '$lib/math/notation.ts';
	import { settings } from '$lib/storage/settings.svelte.ts';
	import Phrase from '../controls/Phrase.svelte';
	import KetSum from './KetSum.svelte';

	let { row }: { row: OutcomeRow } = $props();
	const { target, bits } = $derived(row);
</script>

{#if 'state' in target}
	<KetSum terms={termsOf(target.state)} numQubits={Math.log2(target.state.length)} />
{:else}
	{@const readings = target.readings.map((value) =>
		bitString(value, bits.length, settings.bitOrder)
	)}
	<Phrase text={tr('reads {reading}')}>
		{#snippet reading()}<b>{listed(readings.sort(), 'or')}</b>{/snippet}
	</Phrase>
{/if}
