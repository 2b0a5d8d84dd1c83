<!-- Whether the browser has promised to keep our data, and the way to ask it to. -->
<script lang="ts">
	import { onMount } from 'svelte';
	import { tr } from '$lib/language/translate.ts';
	import { askToPersist } from '$lib/storage/persistence.ts';

	const manager = navigator.storage as StorageManager | undefined;
	let promised = $state<boolean>();
	let refused = $state(false);
	let usedBytes = $state<number>();

	onMount(async () => {
		promised = (await manager?.persisted().catch(() => false)) ?? false;
		// Safari has `estimate` only from version 17.
		usedBytes = (await manager?.estimate?.().catch(() => undefined))?.usage;
	});

	async function ask(): Promise<void> {
		promised = await askToPersist();
		refused = !promised;
	}
</script>

<div class="stack" aria-live="polite">
	{#if promised}
		<p class="notice" data-tone="good">
			{tr('The browser has agreed to keep your work until someone clears this site’s data.')}
		</p>
	{:else if promised === false}
		<p class="muted">
			{tr(
				'A browser may clear a site’s data when space runs low. Safari may also clear it after seven days without a visit, unless the app is installed.'
			)}
		</p>
		{#if refused}
			<p class="notice" data-tone="warn">
				{tr(
					'The browser said no. It usually agrees once the app is installed. Until then, save a backup now and then.'
				)}
			</p>
		{/if}
		{#if manager}
			<div class="row">
				<button class="button" onclick={ask}>{tr('Ask the browser to keep my work')}</button>
			</div>
		{/if}
	{/if}
</div>
{#if usedBytes !== undefined}
	<p class="muted small">
		{tr('This site uses about {size} MB on this device.', {
			size: Math.max(0.1, usedBytes / 1e6).toFixed(1)
		})}
	</p>
{/if}
