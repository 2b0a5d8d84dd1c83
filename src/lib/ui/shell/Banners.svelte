<!-- What the user must know at once: work that is not saved, a record in trouble, an update. -->
<script lang="ts">
	import { msg, tr, trStored } from '$lib/language/translate.ts';
	import { storageHealth } from '$lib/storage/health.svelte.ts';
	import { saveAll } from '$lib/storage/outbox.ts';
	import { arrival } from './arrival.svelte.ts';
	import Banner from './Banner.svelte';
	import { offline } from './offline.svelte.ts';

	const FAILURES = {
		full: msg('Your latest work is not saved: this device has no room left.'),
		'past-limits': msg('Your latest work is not saved: it is larger than Gatewright can store.'),
		unavailable: msg('Your latest work is not saved: this browser’s storage is not available.'),
		'newer-version': msg(
			'Your latest work is not saved: it would replace work from a newer version of Gatewright.'
		)
	};

	let acknowledged = $state(0);
	let postponed = $state(false);
	const unreadable = $derived(storageHealth.unreadable.slice(acknowledged));
	const unreadableText = $derived(
		unreadable.some(({ reason }) => reason === 'newer-version')
			? tr(
					'Some of your work comes from a newer version of Gatewright, so this one cannot open it. It is kept as it is.'
				)
			: tr('A stored record is damaged and could not be read. It is kept, and goes into backups.')
	);

	async function saveToFile(): Promise<void> {
		const { downloadBackup } = await import('../settings/download-backup.ts');
		await downloadBackup();
	}
</script>

{#if storageHealth.failure}
	<Banner
		tone="bad"
		text="{trStored(FAILURES[storageHealth.failure])} {tr('It lasts while this page is open.')}"
	>
		<button class="button" onclick={saveToFile}>{tr('Save to a file')}</button>
		<button class="button" onclick={saveAll}>{tr('Try again')}</button>
	</Banner>
{:else if storageHealth.readFailed}
	<Banner
		tone="bad"
		text={tr(
			'Some of your saved work could not be loaded. Reload before you go on, so that new work does not replace it.'
		)}
	>
		<button class="button" onclick={() => location.reload()}>{tr('Reload')}</button>
	</Banner>
{:else if unreadable.length > 0}
	<Banner tone="warn" text={unreadableText}>
		<button class="button" onclick={saveToFile}>{tr('Save to a file')}</button>
		<button class="button" onclick={() => (acknowledged += unreadable.length)}>
			{tr('Dismiss')}
		</button>
	</Banner>
{:else if offline.updateReady && !postponed}
	<Banner text={tr('A new version of Gatewright is ready. Your work stays as it is.')}>
		<button class="button primary" onclick={() => offline.applyUpdate()}>{tr('Update now')}</button>
		<button class="button" onclick={() => (postponed = true)}>{tr('Later')}</button>
	</Banner>
{:else if arrival.link}
	{#await import('./CopyForApp.svelte') then { default: CopyForApp }}
		<CopyForApp link={arrival.link} onclose={() => (arrival.link = undefined)} />
	{/await}
{/if}
