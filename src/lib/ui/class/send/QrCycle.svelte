<!-- One QR code, or several in turn. -->
<script lang="ts">
	import Pause from '@lucide/svelte/icons/pause';
	import Play from '@lucide/svelte/icons/play';
	import { tr } from '$lib/language/translate.ts';
	import QrCode from '../../transfer/QrCode.svelte';
	import { stayAwake } from './stay-awake.ts';

	let { codes, label }: { codes: readonly string[]; label: string } = $props();

	/** Long enough for a slow tablet to read each, and under the three flashes a second of WCAG. */
	const MILLISECONDS_PER_CODE = 450;

	let turn = $state(0);
	let paused = $state(false);
	const index = $derived(turn % codes.length);

	$effect(() => {
		if (paused || codes.length === 1) return;
		const timer = setInterval(() => turn++, MILLISECONDS_PER_CODE);
		return () => clearInterval(timer);
	});
</script>

<div class="stack" {@attach stayAwake}>
	<QrCode text={codes[index]} {label} />
	{#if codes.length > 1}
		<div class="row">
			<span class="muted small">
				{tr('Part {index} of {count}', { index: index + 1, count: codes.length })}
			</span>
			<button class="button quiet" onclick={() => (paused = !paused)}>
				{#if paused}<Play size={18} /> {tr('Play')}{:else}<Pause size={18} /> {tr('Pause')}{/if}
			</button>
			{#if paused}<button class="button quiet" data-repeats onclick={() => turn++}>
					{tr('Next part')}
				</button>{/if}
		</div>
	{/if}
</div>

<style>
	.stack {
		--gap: var(--space-1);
		justify-items: center;
	}
	span {
		font-variant-numeric: tabular-nums;
	}
</style>
