<script lang="ts">
	import Link from '@lucide/svelte/icons/link';
	import { tr } from '$lib/language/translate.ts';
	import OpenLinkDialog from './OpenLinkDialog.svelte';

	let isOpen = $state(false);
</script>

<button
	class="button quiet icon"
	aria-label={tr('Open a link')}
	aria-haspopup="dialog"
	onclick={() => (isOpen = true)}
>
	<Link size={20} />
</button>
{#if isOpen}<OpenLinkDialog onclose={() => (isOpen = false)} />{/if}
