<!-- Where one profile of a backup goes, and what that would do. -->
<script lang="ts">
	import { tr, trn } from '$lib/language/translate.ts';
	import { profiles } from '$lib/storage/profiles.svelte.ts';
	import { shownName } from '../profiles/profile-name.ts';
	import { LEAVE_OUT, NEW_PROFILE, type Restoration } from './restoration.svelte.ts';

	let { restoration, index }: { restoration: Restoration; index: number } = $props();

	const from = $derived(restoration.contents.profiles[index]);
	const name = $derived(shownName({ name: from.name }));
	const target = $derived(restoration.targets[index]);
	const home = $derived(restoration.homeOf(from));
	const joinedTo = $derived(profiles.all.find(({ id }) => id === target && id !== home));
	const hasNamesake = $derived(
		!home &&
			!from.binEntry &&
			from.name !== '' &&
			profiles.all.some((other) => other.name.toLowerCase() === from.name.toLowerCase())
	);

	const summary = $derived.by(() => {
		const { added, merged, unchanged, conflicts } = restoration.comparisons[index];
		const sentences = [
			added && trn(added, '{n} record will be added.', '{n} records will be added.'),
			merged && trn(merged, '{n} record will be combined.', '{n} records will be combined.'),
			unchanged && trn(unchanged, '{n} record is already here.', '{n} records are already here.'),
			conflicts.length && trn(conflicts.length, '{n} record differs.', '{n} records differ.')
		].filter(Boolean);
		return sentences.join(' ') || tr('No records to restore.');
	});
</script>

<div class="stack">
	<label class="field">
		{tr('Put {name}’s work into', { name })}
		<select
			class="input"
			bind:value={() => target, (chosen) => (restoration.targets[index] = chosen)}
			disabled={restoration.progress !== undefined}
		>
			<option value={NEW_PROFILE}>
				{from.binEntry && home !== from.id
					? tr('The bin, as a deleted profile')
					: tr('A new profile')}
			</option>
			{#each profiles.all as local (local.id)}
				<option value={local.id}>
					{tr('{name}, on this device', { name: shownName(local) })}
				</option>
			{/each}
			<option value={LEAVE_OUT}>{tr('Nowhere: leave it out')}</option>
		</select>
	</label>
	<p class="muted small">{summary}</p>
	{#if joinedTo}
		<p class="notice" data-tone="warn">
			{tr(
				'{other} is a different profile. Their work will be joined for good, so choose this only if both are the same person.',
				{ other: shownName(joinedTo) }
			)}
		</p>
	{:else if hasNamesake && target === NEW_PROFILE}
		<p class="notice">
			{tr(
				'This device has another profile called {name}. The two stay apart, unless you choose that one above.',
				{ name }
			)}
		</p>
	{/if}
</div>

<style>
	.stack {
		--gap: var(--space-1);
	}
	label,
	p {
		overflow-wrap: anywhere;
	}
</style>
