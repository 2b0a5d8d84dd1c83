<script lang="ts">
	import { tr } from '$lib/language/translate.ts';
	import ProgressBar from '../controls/ProgressBar.svelte';
	import type { Run } from './runs.svelte.ts';

	let { run, label, oncancel }: { run: Run; label: string; oncancel: () => void } = $props();

	const fraction = $derived((run.status === 'running' && run.progress) || undefined);
</script>

<div class="progress">
	<div class="stack">
		<span class="small" aria-hidden="true">
			{label}…{fraction ? ` ${Math.floor(100 * fraction)}%` : ''}
		</span>
		<ProgressBar {label} {fraction} />
	</div>
	<button type="button" class="button" onclick={oncancel}>{tr('Cancel')}</button>
</div>

<style>
	.progress {
		--gap: var(--space-1);
		display: grid;
		grid-template-columns: minmax(0, 1fr) auto;
		align-items: center;
		gap: var(--space-4);
		font-variant-numeric: tabular-nums;
		text-align: start;
	}
</style>
