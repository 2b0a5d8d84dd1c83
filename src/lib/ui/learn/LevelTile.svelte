<script lang="ts">
	import { faceOf } from '$lib/circuit/drawing/gate-face.ts';
	import type { CatalogLevel } from '$lib/course/model/catalog.ts';
	import { starCount, type Progress } from '$lib/course/progress.ts';
	import { tr, trStored } from '$lib/language/translate.ts';
	import Stars from './Stars.svelte';

	interface Props {
		level: CatalogLevel;
		progress?: Progress;
		upNext: boolean;
	}
	let { level, progress, upNext }: Props = $props();
	const { tile } = $derived(level);
</script>

<a class="card" class:upNext href="#/learn/{level.id}">
	<span class="symbol" dir="ltr" data-family={faceOf(tile.gate).family} aria-hidden="true">
		{tile.symbol}
	</span>
	<span class="name">{trStored(tile.title)}</span>
	<span class="state">
		{#if progress?.best}
			<span class="visually-hidden">{tr('solved,')}</span><Stars count={starCount(progress)} />
		{:else if upNext}
			{tr('Up next')}
		{:else if progress?.skipped}
			<span class="muted">{tr('Skipped')}</span>
		{:else}
			<Stars count={0} />
		{/if}
	</span>
</a>

<style>
	a {
		position: relative;
		display: grid;
		grid-template-rows: auto 1fr auto;
		place-items: center;
		gap: var(--space-1);
		height: 100%;
		padding: var(--space-3) var(--space-2) var(--space-2);
		color: inherit;
		text-align: center;
		text-decoration: none;
		transition: transform var(--quick);
	}
	a:active {
		transform: scale(0.97);
	}
	@media (hover: hover) {
		a:hover {
			border-color: var(--accent);
		}
	}
	.upNext {
		border-color: var(--accent);
		box-shadow: 0 0 0 2px var(--accent);
	}
	.symbol {
		display: grid;
		place-items: center;
		min-width: 3.25rem;
		height: var(--touch);
		padding-inline: var(--space-2);
		border-radius: var(--radius-md);
		background: var(--gate-fill);
		color: var(--gate-ink);
		font-size: var(--text-lg);
		font-weight: 700;
		white-space: nowrap;
	}
	.name {
		font-size: var(--text-sm);
		font-weight: 600;
		line-height: 1.2;
	}
	.state {
		display: flex;
		align-items: center;
		min-height: 1.25rem;
		color: var(--accent);
		font-size: 0.8125rem;
		font-weight: 600;
	}
</style>
