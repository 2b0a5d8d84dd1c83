<script lang="ts">
	import Copy from '@lucide/svelte/icons/copy';
	import Download from '@lucide/svelte/icons/download';
	import { messageOf } from '$lib/errors.ts';
	import { tr } from '$lib/language/translate.ts';
	import { copyText } from '../../controls/clipboard.ts';
	import { downloadFile } from '../../controls/files.ts';
	import { toast } from '../../controls/messages.svelte.ts';
	import { paintPng, pngScale } from './png.ts';
	import Preview from './Preview.svelte';

	interface Props {
		name: string;
		fileName: string;
		svg: string;
		asPng: boolean;
	}
	let { name, fileName, svg, asPng }: Props = $props();

	const SVG_TYPE = 'image/svg+xml';

	let image: HTMLImageElement;
	const [width, height] = $derived(
		/viewBox="0 0 (\d+) (\d+)"/.exec(svg)?.slice(1).map(Number) ?? [1, 1]
	);
	const scale = $derived(pngScale(width, height));

	function show(element: HTMLImageElement): () => void {
		image = element;
		const address = URL.createObjectURL(new Blob([svg], { type: SVG_TYPE }));
		element.src = address;
		return () => URL.revokeObjectURL(address);
	}

	async function png(): Promise<Blob> {
		await image.decode();
		return paintPng(image, (scale ?? 1) * width, (scale ?? 1) * height);
	}

	async function download(): Promise<void> {
		try {
			downloadFile(fileName, asPng ? await png() : svg, asPng ? 'image/png' : SVG_TYPE);
		} catch (error) {
			toast(messageOf(error));
		}
	}

	async function copyPicture(): Promise<void> {
		try {
			// Safari only copies during the tap, so it gets the promise of a picture.
			await navigator.clipboard.write([new ClipboardItem({ 'image/png': png() })]);
			toast(tr('Picture copied'));
		} catch {
			toast(tr('This browser would not copy the picture. Download it instead.'));
		}
	}
</script>

{#if asPng && !scale}
	<p class="notice" data-tone="warn" role="alert">
		{tr('This circuit is too large for a PNG that can be read. Use SVG instead.')}
	</p>
{:else}
	<Preview>
		<div class="paper">
			<img alt={tr('The circuit “{name}”', { name })} {width} {height} {@attach show} />
		</div>
		{#snippet actions()}
			{#if !asPng || 'ClipboardItem' in window}
				<button
					type="button"
					class="button"
					onclick={() => (asPng ? copyPicture() : copyText(svg))}
				>
					<Copy size={18} />{tr('Copy')}
				</button>
			{/if}
			<button type="button" class="button primary" onclick={download}>
				<Download size={18} />{tr('Download')}
			</button>
		{/snippet}
	</Preview>
{/if}

<style>
	.paper {
		display: grid;
		grid-template-columns: minmax(0, 1fr);
		place-items: center;
		min-height: 100%;
		padding: var(--space-3);
	}
	img {
		max-width: 100%;
		height: auto;
		border-radius: var(--radius-sm);
	}
</style>
