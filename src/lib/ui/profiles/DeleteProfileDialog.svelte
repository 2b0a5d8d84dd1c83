<script lang="ts">
	import Download from '@lucide/svelte/icons/download';
	import { tr } from '$lib/language/translate.ts';
	import { DAYS_IN_BIN } from '$lib/storage/bin.ts';
	import { profiles, type Profile } from '$lib/storage/profiles.svelte.ts';
	import { profileRecords } from '$lib/storage/records/profile.ts';
	import { discard } from '../bin/discard.ts';
	import Dialog from '../controls/Dialog.svelte';
	import { downloadBackup } from '../settings/download-backup.ts';
	import { shownName } from './profile-name.ts';

	let { profile, onclose }: { profile: Profile; onclose: () => void } = $props();
	const name = $derived(shownName(profile));

	function remove(): void {
		const [{ id }, title] = [profile, name];
		const wasInUse = id === profiles.current.id;
		onclose();
		// Only its name goes to the bin. Its work stays in place, out of sight, until that is erased.
		void profiles.retire(id, () =>
			discard(
				{ what: 'profile', title, parts: [{ records: profileRecords, id }] },
				() => wasInUse && profiles.refresh().then(() => profiles.switchTo(id))
			)
		);
	}
</script>

<Dialog title={tr('Delete {name}?', { name })} {onclose}>
	<p>
		{tr(
			'This removes {name}’s progress, saved circuits, assignments and collected hand-ins. For {days} days, the bin in Settings can bring them back.',
			{ name, days: DAYS_IN_BIN }
		)}
	</p>
	<div class="row">
		<button class="button" onclick={() => downloadBackup(profile.id)}>
			<Download size={18} />{tr('Save a backup first')}
		</button>
	</div>
	{#snippet actions()}
		<button class="button" onclick={onclose}>{tr('Keep')}</button>
		<button class="button danger" onclick={remove}>{tr('Delete profile')}</button>
	{/snippet}
</Dialog>
