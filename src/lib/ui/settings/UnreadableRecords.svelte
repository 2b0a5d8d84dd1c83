<script lang="ts">
	import { msg, tr, trn, trStored } from '$lib/language/translate.ts';
	import { findUnreadable, type UnreadableRecord } from '$lib/storage/backup/unreadable.ts';
	import { profiles } from '$lib/storage/profiles.svelte.ts';
	import { shownName } from '../profiles/profile-name.ts';
	import { downloadBackup } from './download-backup.ts';

	const REASONS = {
		damaged: msg('{owner}, {kind} “{id}”: damaged'),
		'newer-version': msg(
			'{owner}, {kind} “{id}”: saved by a newer version; update the app to use it'
		)
	};

	let records: UnreadableRecord[] = $state.raw([]);
	$effect(() => {
		// The owners' names depend on the profiles, and erasing one takes its records along.
		void profiles.all;
		void findUnreadable().then((found) => (records = found));
	});

	function ownerOf(record: UnreadableRecord): string {
		const owner = profiles.all.find(({ id }) => id === record.profile);
		return owner ? shownName(owner) : tr('This device');
	}
</script>

{#if records.length > 0}
	<section class="notice stack" data-tone="warn">
		<h2>{trn(records.length, '{n} record could not be read', '{n} records could not be read')}</h2>
		<p>
			{tr(
				'They are kept as they are, and every backup includes them. The rest of your work is fine.'
			)}
		</p>
		<ul>
			{#each records as record (record.key)}
				<li>
					{trStored(REASONS[record.reason], {
						owner: ownerOf(record),
						kind: record.kind,
						id: record.id
					})}
				</li>
			{/each}
		</ul>
		<div class="row">
			<button class="button" onclick={() => downloadBackup()}>
				{tr('Save everything to a file')}
			</button>
		</div>
	</section>
{/if}

<style>
	ul {
		padding-inline-start: var(--space-5);
		overflow-wrap: anywhere;
	}
</style>
