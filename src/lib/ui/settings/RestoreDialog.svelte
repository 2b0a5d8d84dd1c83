<!-- Shows what a backup would change before it changes anything. -->
<script lang="ts">
	import { tr, trn } from '$lib/language/translate.ts';
	import { storageHealth } from '$lib/storage/health.svelte.ts';
	import { profiles } from '$lib/storage/profiles.svelte.ts';
	import { dateAndTime } from '../class/date-and-time.ts';
	import Dialog from '../controls/Dialog.svelte';
	import { toast } from '../controls/messages.svelte.ts';
	import ProgressBar from '../controls/ProgressBar.svelte';
	import { shownName } from '../profiles/profile-name.ts';
	import { recordTitle } from './record-title.ts';
	import { LEAVE_OUT, replaceUnusedProfile, type Restoration } from './restoration.svelte.ts';
	import RestoreTarget from './RestoreTarget.svelte';

	let { restoration, onclose }: { restoration: Restoration; onclose: () => void } = $props();

	const MOST_LISTED = 6;

	const isBusy = $derived(restoration.progress !== undefined);
	const { profiles: backedUp, unreadable } = $derived(restoration.contents);
	const conflicts = $derived(restoration.comparisons.flatMap((each) => each.conflicts));
	const isAllLeftOut = $derived(restoration.targets.every((target) => target === LEAVE_OUT));

	function sayRestored(restoredInto: string[]): void {
		const only = profiles.all.find(({ id }) => restoredInto.length === 1 && id === restoredInto[0]);
		const action = only && {
			label: tr('Switch'),
			run: () => void profiles.switchTo(only.id)
		};
		if (!only || only.id === profiles.current.id) toast(tr('The backup is restored.'));
		else
			toast(
				tr('The backup is restored, into the profile {name}.', { name: shownName(only) }),
				action
			);
	}

	async function restore(): Promise<void> {
		const release = storageHealth.holdUnsaved('saving');
		const { restoredInto, failed } = await restoration.apply().finally(release);
		onclose();
		// Of several people's profiles, none is entered without asking.
		if (restoredInto.length === 1) await replaceUnusedProfile(restoredInto[0]);
		if (failed === 0) return sayRestored(restoredInto);
		toast(
			trn(
				failed,
				'{n} record could not be saved on this device. Keep the backup file.',
				'{n} records could not be saved on this device. Keep the backup file.'
			)
		);
	}
</script>

<Dialog title={tr('Restore this backup?')} {onclose}>
	<p>
		{tr('Saved {date}. Its work is added to what is on this device.', {
			date: dateAndTime(restoration.savedAt)
		})}
	</p>
	{#each backedUp as profile, index (profile.id)}
		<RestoreTarget {restoration} {index} />
	{:else}
		<p class="notice">{tr('There is no work in this backup that can be restored.')}</p>
	{/each}
	{#if conflicts.length > 0}
		<div class="notice stack" data-tone="warn">
			<p>
				{restoration.replace
					? tr('These differ from the backup, and the backup’s version takes their place:')
					: tr('These differ from the backup, and this device’s version stays:')}
			</p>
			<ul>
				{#each conflicts.slice(0, MOST_LISTED) as record, index (index)}
					<li>{recordTitle(record)}</li>
				{/each}
				{#if conflicts.length > MOST_LISTED}
					<li>{trn(conflicts.length - MOST_LISTED, '{n} more record', '{n} more records')}</li>
				{/if}
			</ul>
			<p>
				{tr(
					'A saved circuit keeps the other one among its earlier versions. To keep both of everything, restore into a new profile.'
				)}
			</p>
			<label class="check">
				<input type="checkbox" disabled={isBusy} bind:checked={restoration.replace} />
				{tr('Replace them with the backup’s version')}
			</label>
		</div>
	{/if}
	{#if unreadable['newer-version'] > 0}
		<p class="notice" data-tone="warn">
			{trn(
				unreadable['newer-version'],
				'Left out: {n} record from a newer version of Gatewright. Update the app and restore this file again to get it.',
				'Left out: {n} records from a newer version of Gatewright. Update the app and restore this file again to get them.'
			)}
		</p>
	{/if}
	{#if unreadable.damaged > 0}
		<p class="notice" data-tone="warn">
			{trn(
				unreadable.damaged,
				'Left out: {n} damaged record, which the file still holds.',
				'Left out: {n} damaged records, which the file still holds.'
			)}
		</p>
	{/if}
	{#if isBusy}<ProgressBar label={tr('Restoring')} fraction={restoration.progress} />{/if}
	{#snippet actions()}
		<button class="button" disabled={isBusy} onclick={onclose}>{tr('Cancel')}</button>
		<button class="button primary" disabled={isBusy || isAllLeftOut} onclick={restore}>
			{tr('Restore')}
		</button>
	{/snippet}
</Dialog>

<style>
	ul {
		padding-inline-start: var(--space-5);
		overflow-wrap: anywhere;
	}
</style>
