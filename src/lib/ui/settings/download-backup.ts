import { tr } from '$lib/language/translate.ts';
import { writeBackup } from '$lib/storage/backup/backup-file.ts';
import { profiles } from '$lib/storage/profiles.svelte.ts';
import { downloadFile } from '../controls/files.ts';
import { shownName } from '../profiles/profile-name.ts';

/** Saves one profile, or all, as a file. It works even when the browser's storage does not. */
export async function downloadBackup(profileId?: string): Promise<void> {
	const profile = profiles.all.find(({ id }) => id === profileId);
	// The Swedish way of writing a local date is the one that sorts.
	const today = new Date().toLocaleDateString('sv');
	const text = await writeBackup(profileId);
	const title =
		profileId === undefined
			? tr('Gatewright backup, everyone, {today}', { today })
			: tr('Gatewright backup, {name}, {today}', {
					name: shownName(profile ?? profiles.current),
					today
				});
	downloadFile(`${title}.json`, text, 'application/json');
}
