<!-- What the user must know at once: work that is not saved, a record in trouble, an update. -->
<script lang="ts">
	import { storageHealth } from '$lib/storage/health.svelte.ts';
	import { saveAll } from '$lib/storage/outbox.ts';
	import Banner from './Banner.svelte';
	import { offline } from './offline.svelte.ts';

	const CAUSES = {
		full: 'this device has no room left',
		'past-limits': 'it is larger than Gatewright can store',
		unavailable: 'this browser’s storage is not available',
		'newer-version': 'it would replace work from a newer version of Gatewright'
	};

	let acknowledged = $state(0);
	let postponed = $state(false);
	const unreadable = $derived(storageHealth.unreadable.slice(acknowledged));
	const unreadableText = $derived(
		unreadable.some(({ reason }) => reason === 'newer-version')
			? 'Some of your work comes from a newer version of Gatewright, so this one cannot open it. It is kept as it is.'
			: 'A stored record is damaged and could not be read. It is kept, and goes into backups.'
	);

	async function saveToFile(): Promise<void> {
		const { downloadBackup } = await import('../settings/download-backup.ts');
		await downloadBackup();
	}
</script>

{#if storageHealth.failure}
	<Banner
		tone="bad"
		text="Your latest work is not saved: {CAUSES[
			storageHealth.failure
		]}. It lasts while this page is open."
	>
		<button class="button" onclick={saveToFile}>Save to a file</button>
		<button class="button" onclick={saveAll}>Try again</button>
	</Banner>
{:else if storageHealth.readFailed}
	<Banner
		tone="bad"
		text="Some of your saved work could not be loaded. Reload before you go on, so that new work does not replace it."
	>
		<button class="button" onclick={() => location.reload()}>Reload</button>
	</Banner>
{:else if unreadable.length > 0}
	<Banner tone="warn" text={unreadableText}>
		<button class="button" onclick={saveToFile}>Save to a file</button>
		<button class="button" onclick={() => (acknowledged += unreadable.length)}>Dismiss</button>
	</Banner>
{:else if offline.updateReady && !postponed}
	<Banner text="A new version of Gatewright is ready. Your work stays as it is.">
		<button class="button primary" onclick={() => offline.applyUpdate()}>Update now</button>
		<button class="button" onclick={() => (postponed = true)}>Later</button>
	</Banner>
{/if}
