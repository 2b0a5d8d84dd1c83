<script lang="ts">
	import Download from '@lucide/svelte/icons/download';
	import Upload from '@lucide/svelte/icons/upload';
	import { messageOf } from '$lib/errors.ts';
	import { tr, trn } from '$lib/language/translate.ts';
	import { profiles } from '$lib/storage/profiles.svelte.ts';
	import FileButton from '../controls/FileButton.svelte';
	import { shownName } from '../profiles/profile-name.ts';
	import { downloadBackup } from './download-backup.ts';
	import { Restoration } from './restoration.svelte.ts';
	import RestoreDialog from './RestoreDialog.svelte';

	let restoration = $state.raw<Restoration>();
	let problem = $state('');

	async function open([file]: File[]): Promise<void> {
		problem = '';
		try {
			restoration = await Restoration.open(file);
		} catch (error) {
			problem = `${file.name}: ${messageOf(error)}`;
		}
	}
</script>

<section class="card stack">
	<h2>{tr('Backup')}</h2>
	<p class="muted">
		{tr(
			'Work is stored only on this device. A backup file keeps it safe and carries it to another. Restoring adds to what is here, and shows you first what will change.'
		)}
	</p>
	<div class="row">
		<button class="button" onclick={() => downloadBackup(profiles.current.id)}>
			<Download size={18} />
			{tr('Back up {name}', { name: shownName(profiles.current) })}
		</button>
		{#if profiles.all.length > 1}
			<button class="button" onclick={() => downloadBackup()}>
				<Download size={18} />
				{trn(profiles.all.length, 'Back up {n} profile', 'Back up all {n} profiles')}
			</button>
		{/if}
		<FileButton onfiles={open}><Upload size={18} /> {tr('Restore a backup')}</FileButton>
	</div>
	{#if problem}<p class="notice" data-tone="bad" role="alert">{problem}</p>{/if}
</section>

{#if restoration}
	<RestoreDialog {restoration} onclose={() => (restoration = undefined)} />
{/if}

<style>
	button {
		overflow-wrap: anywhere;
	}
</style>
