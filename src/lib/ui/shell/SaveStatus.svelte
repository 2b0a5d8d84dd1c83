<!-- Says "Saved" and "Ready offline", each only while it is true. -->
<script lang="ts">
	import { msg, trStored } from '$lib/language/translate.ts';
	import { storageHealth } from '$lib/storage/health.svelte.ts';
	import { offline } from './offline.svelte.ts';

	const SAVING = {
		idle: '',
		unsaved: msg('Not saved yet'),
		saving: msg('Saving…'),
		saved: msg('Saved'),
		failed: msg('Cannot save')
	};
	const CACHING = {
		waiting: '',
		caching: msg('Downloading…'),
		ready: msg('Ready offline'),
		failed: msg('Online only'),
		unsupported: msg('Online only')
	};
</script>

<p>
	{#if SAVING[storageHealth.status]}
		<span class={storageHealth.status}>{trStored(SAVING[storageHealth.status])}</span>
	{/if}
	{#if CACHING[offline.status]}<span>{trStored(CACHING[offline.status])}</span>{/if}
</p>

<style>
	p {
		display: flex;
		flex-wrap: wrap;
		justify-content: flex-end;
		gap: 0 var(--space-3);
		color: var(--ink-soft);
		font-size: 0.8125rem;
		line-height: 1.25;
		white-space: nowrap;
	}
	.saved::before {
		content: '✓ ';
		color: var(--good);
	}
	.failed {
		color: var(--bad);
		font-weight: 650;
	}
	@media (max-width: 30rem) {
		p {
			flex-direction: column;
			align-items: flex-end;
			font-size: var(--text-xs);
		}
	}
</style>
