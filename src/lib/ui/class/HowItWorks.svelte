<script lang="ts">
	import ChartColumn from '@lucide/svelte/icons/chart-column';
	import ListChecks from '@lucide/svelte/icons/list-checks';
	import QrCode from '@lucide/svelte/icons/qr-code';
	import ScanLine from '@lucide/svelte/icons/scan-line';
	import { tr, msg, trStored } from '$lib/language/translate.ts';

	const STEPS = [
		[
			ListChecks,
			msg('Set the work'),
			msg('The teacher picks levels and practice, or makes an exercise.')
		],
		[
			QrCode,
			msg('Give it out'),
			msg('Students scan a code from the projector, or open a link or file.')
		],
		[ScanLine, msg('Hand it in'), msg('Each student shows a code of their own, or sends a file.')],
		[
			ChartColumn,
			msg('Read the report'),
			msg('The teacher’s device marks it all, and names the mistakes.')
		]
	] as const;
</script>

<section class="stack">
	<h2>{tr('How a lesson goes')}</h2>
	<ol>
		{#each STEPS as [Icon, title, text], index (title)}
			<li>
				<span class="icon"><Icon size={22} /></span>
				<div>
					<h3>{index + 1}. {trStored(title)}</h3>
					<p class="muted small">{trStored(text)}</p>
				</div>
			</li>
		{/each}
	</ol>
</section>

<style>
	section {
		margin-top: var(--space-4);
	}
	ol {
		display: grid;
		grid-template-columns: repeat(auto-fit, minmax(min(16rem, 100%), 1fr));
		gap: var(--space-4);
		padding: 0;
	}
	li {
		display: flex;
		gap: var(--space-3);
	}
	.icon {
		display: grid;
		flex: none;
		place-items: center;
		width: var(--touch);
		height: var(--touch);
		border-radius: var(--radius-md);
		background: var(--accent-soft);
		color: var(--accent);
	}
</style>
