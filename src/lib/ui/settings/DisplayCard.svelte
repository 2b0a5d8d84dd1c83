<script lang="ts">
	import { tr } from '$lib/language/translate.ts';
	import { settings } from '$lib/storage/settings.svelte.ts';
	import BitOrderSwitch from '../controls/BitOrderSwitch.svelte';
	import Phrase from '../controls/Phrase.svelte';
	import Segmented from '../controls/Segmented.svelte';

	const themes = $derived([
		{ value: 'system', label: tr('Like the device') },
		{ value: 'light', label: tr('Light') },
		{ value: 'dark', label: tr('Dark') }
	] as const);
	const example = $derived(settings.bitOrder === 'q0-first' ? '|10⟩' : '|01⟩');
</script>

<section class="card stack">
	<h2>{tr('Bit order')}</h2>
	<BitOrderSwitch bind:value={settings.bitOrder} />
	<p class="muted">
		<Phrase
			text={tr(
				'With the top wire, q0, at 1 and q1 at 0, tables read {ket}. This changes how states and matrices are written, never what a circuit does.'
			)}
		>
			{#snippet ket()}<strong dir="ltr">{example}</strong>{/snippet}
		</Phrase>
	</p>
</section>

<section class="card stack">
	<h2>{tr('Theme')}</h2>
	<Segmented label={tr('Theme')} options={themes} bind:value={settings.theme} />
</section>
