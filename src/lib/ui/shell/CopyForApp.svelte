<!-- Offers to carry the link that opened Safari over to the Home Screen app. -->
<script lang="ts">
	import { tr } from '$lib/language/translate.ts';
	import { copyText } from '../controls/clipboard.ts';
	import LinkField from '../controls/LinkField.svelte';
	import Banner from './Banner.svelte';

	let { link, onclose }: { link: string; onclose: () => void } = $props();

	let copy: 'offered' | 'done' | 'refused' = $state('offered');

	async function copyLink(): Promise<void> {
		copy = (await copyText(link, tr('Link copied'))) ? 'done' : 'refused';
	}
</script>

<Banner
	text={copy === 'offered'
		? tr('Is Gatewright on your Home Screen? Work done here in the browser will not show there.')
		: tr('Open Gatewright from the Home Screen, tap the link button at the top, and paste.')}
>
	{#if copy === 'refused'}<LinkField {link} />{/if}
	<button class="button primary" onclick={copyLink}>{tr('Copy link for the app')}</button>
	<button class="button" onclick={onclose}>{tr('Stay here')}</button>
</Banner>
