<!-- Every way out: a QR code, the share sheet, copied text and a file. -->
<script lang="ts">
	import Copy from '@lucide/svelte/icons/copy';
	import Download from '@lucide/svelte/icons/download';
	import Maximize from '@lucide/svelte/icons/maximize';
	import Share from '@lucide/svelte/icons/share';
	import type { Snippet } from 'svelte';
	import type { Parcel } from '$lib/classroom/transfer/parcel.ts';
	import { messageOf } from '$lib/errors.ts';
	import { tr } from '$lib/language/translate.ts';
	import { copyText } from '../../controls/clipboard.ts';
	import LinkField from '../../controls/LinkField.svelte';
	import LinkLengthNotice from '../../transfer/LinkLengthNotice.svelte';
	import { Outgoing } from './outgoing.ts';
	import Projector from './Projector.svelte';
	import QrCycle from './QrCycle.svelte';

	interface Props {
		parcel: Parcel;
		/** Beside the full-screen code. */
		caption: string;
		/** Says what to do with the code, above the buttons. */
		children: Snippet;
		/** Comes last. */
		footer?: Snippet;
	}
	let { parcel, caption, children, footer }: Props = $props();
	let projecting = $state(false);

	const outgoing = $derived.by(() => {
		try {
			return new Outgoing(parcel);
		} catch (error) {
			return messageOf(error);
		}
	});
</script>

{#if typeof outgoing === 'string'}
	<p class="notice" data-tone="bad" role="alert">
		{outgoing}
		{tr('Shorten or remove its largest circuits.')}
	</p>
{:else}
	{@const { codes, title, link } = outgoing}
	<div class="card ways">
		{#if codes}
			<div class="code"><QrCycle {codes} label={tr('QR code of {title}', { title })} /></div>
		{/if}
		<div class="stack words">
			{#if codes}
				{@render children()}
				<div class="row">
					<button class="button primary" onclick={() => (projecting = true)}>
						<Maximize size={18} />
						{tr('Show full screen')}
					</button>
				</div>
				<h3>{tr('Or send it another way')}</h3>
			{:else}
				<h2>{tr('Send it as a file or a link')}</h2>
				<p class="muted">{tr('It is too long for a QR code.')}</p>
			{/if}
			<div class="row">
				{#if 'share' in navigator}
					<button class="button" onclick={() => outgoing.share()}>
						<Share size={18} />
						{tr('Share')}
					</button>
				{/if}
				<button class="button" onclick={() => copyText(link, tr('Link copied'))}>
					<Copy size={18} />
					{tr('Copy link')}
				</button>
				<button class="button" onclick={() => outgoing.download()}>
					<Download size={18} />
					{tr('Save file')}
				</button>
			</div>
			<LinkField {link} />
			<LinkLengthNotice {link} />
			{@render footer?.()}
		</div>
	</div>
	{#if projecting && codes}
		<Projector {title} {codes} {caption} onclose={() => (projecting = false)} />
	{/if}
{/if}

<style>
	.ways {
		display: flex;
		flex-wrap: wrap;
		align-items: start;
		justify-content: center;
		gap: var(--space-4) var(--space-5);
	}
	.code {
		--qr-size: min(26rem, 55vh);
		min-width: 0;
	}
	.words {
		flex: 1 1 16rem;
	}
</style>
