<script lang="ts">
	import Copy from '@lucide/svelte/icons/copy';
	import Download from '@lucide/svelte/icons/download';
	import ExternalLink from '@lucide/svelte/icons/external-link';
	import { tr } from '$lib/language/translate.ts';
	import type { Offer } from '$lib/worker/services/exporting.ts';
	import { copyText } from '../../controls/clipboard.ts';
	import { downloadFile } from '../../controls/files.ts';
	import Preview from './Preview.svelte';

	let { offer, fileName, text }: { offer: Offer; fileName: string; text: string } = $props();

	/** Laying out much more would hold up a tablet. */
	const MAX_SHOWN = 20_000;

	/** A table's byte-order mark is only for the file. */
	const plain = $derived(text.replace(/^\ufeff/, ''));
</script>

<Preview>
	<pre dir="ltr" class:wraps={offer.group === 'share'}>{plain.slice(0, MAX_SHOWN)}</pre>
	{#if plain.length > MAX_SHOWN}
		<p class="notice">{tr('The preview ends here. Copy and Download give the whole text.')}</p>
	{/if}
	{#snippet actions()}
		{#if offer.format === 'quirk'}
			<a class="button" href={text.trim()} target="_blank" rel="external noreferrer">
				<ExternalLink size={18} />{tr('Open in Quirk')}
			</a>
		{/if}
		<button type="button" class="button" onclick={() => copyText(plain)}>
			<Copy size={18} />{tr('Copy')}
		</button>
		<button
			type="button"
			class="button primary"
			onclick={() => downloadFile(fileName, text, offer.mediaType)}
		>
			<Download size={18} />{tr('Download')}
		</button>
	{/snippet}
</Preview>

<style>
	pre {
		width: fit-content;
		margin: 0;
		padding: var(--space-3);
		font-family: var(--font-mono);
		font-size: var(--text-sm);
		line-height: 1.5;
		tab-size: 4;
	}
	.wraps {
		white-space: pre-wrap;
		word-break: break-all;
	}
</style>
