<!-- A slow run's progress, or a way on when the latest run gave nothing. -->
<script lang="ts">
	import { tr } from '$lib/language/translate.ts';
	import ProgressBar from '../../controls/ProgressBar.svelte';
	import type { LiveFindings } from '../live-findings.svelte.ts';

	let { live }: { live: LiveFindings } = $props();
</script>

{#if live.progress !== undefined}
	<div class="running">
		<div class="stack">
			<span class="small">{tr('Simulating. Any edit starts afresh.')}</span>
			<div class="bar">
				<ProgressBar label={tr('Simulating')} fraction={live.progress || undefined} />
			</div>
		</div>
		<button type="button" class="button" onclick={() => live.stop()}>{tr('Stop')}</button>
	</div>
{:else if live.failure}
	<div class="failure stack">
		<p class="muted" aria-live="polite">
			{live.failure.cause === 'stopped' ? live.failure.text : tr('This circuit could not be run.')}
		</p>
		{#if live.failure.cause !== 'final'}
			<div>
				<button type="button" class="button" onclick={() => live.retry()}>{tr('Run again')}</button>
			</div>
		{/if}
	</div>
{/if}

<style>
	.running {
		--gap: var(--space-1);
		display: grid;
		grid-template-columns: 1fr auto;
		align-items: center;
		gap: var(--space-3);
		padding: 0 var(--space-1) var(--space-2);
	}
	.failure {
		padding: var(--space-1);
	}
	/* The displays are then below a tall circuit, so the bar runs along the top of the window. */
	@media (max-width: 61.99rem) {
		.bar {
			position: fixed;
			inset: -2px -2px auto;
			z-index: 50;
			pointer-events: none;
		}
	}
</style>
