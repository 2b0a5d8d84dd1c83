<script lang="ts">
	import Copy from '@lucide/svelte/icons/copy';
	import Share from '@lucide/svelte/icons/share';
	import { tr } from '$lib/language/translate.ts';
	import { copyText } from '../../controls/clipboard.ts';
	import LinkField from '../../controls/LinkField.svelte';
	import { share } from '../../controls/share.ts';
	import LinkLengthNotice from '../LinkLengthNotice.svelte';
	import QrCode from '../QrCode.svelte';

	let { name, fragment }: { name: string; fragment: string } = $props();

	const link = $derived(location.origin + location.pathname + fragment);
	const isLocal = /^(?:localhost|127\.0\.0\.1|\[::1\])$/.test(location.hostname);
</script>

<div class="ways">
	<QrCode text={link} label={tr('QR code of the link')}>
		{#snippet tooLong()}
			<p class="notice" data-tone="warn">
				{tr('This link is too long for a QR code.')}
			</p>
		{/snippet}
	</QrCode>
	<div class="stack">
		<LinkField {link} />
		<LinkLengthNotice {link} />
		<div class="row">
			<button
				type="button"
				class="button primary"
				onclick={() => copyText(link, tr('Link copied'))}
			>
				<Copy size={18} />{tr('Copy link')}
			</button>
			{#if 'share' in navigator}
				<button type="button" class="button" onclick={() => share({ title: name, url: link })}>
					<Share size={18} />{tr('Share')}
				</button>
			{/if}
		</div>
		{#if isLocal}
			<p class="muted small">
				{tr('This address works only on this device. On another, paste the link into Import.')}
			</p>
		{/if}
	</div>
</div>

<style>
	.ways {
		display: flex;
		flex-wrap: wrap;
		align-items: center;
		justify-content: center;
		gap: var(--space-3) var(--space-5);
	}
	.ways > :global(svg) {
		--qr-size: max(clamp(14rem, 38vw, 22rem), var(--modules) * 3px);
	}
	.stack {
		flex: 1 1 16rem;
	}
	.notice {
		width: 100%;
	}
</style>
