<!-- Everyone on this device, with the means to switch, rename, add and delete. -->
<script lang="ts">
	import Pencil from '@lucide/svelte/icons/pencil';
	import Trash from '@lucide/svelte/icons/trash-2';
	import { tr } from '$lib/language/translate.ts';
	import { profiles, type Profile } from '$lib/storage/profiles.svelte.ts';
	import Dialog from '../controls/Dialog.svelte';
	import Avatar from './Avatar.svelte';
	import DeleteProfileDialog from './DeleteProfileDialog.svelte';
	import NameForm from './NameForm.svelte';
	import { shownName } from './profile-name.ts';

	let renaming = $state.raw<Profile>();
	let deleting = $state.raw<Profile>();

	function rename(name: string): void {
		if (renaming) void profiles.rename(renaming.id, name);
		renaming = undefined;
	}
</script>

<ul>
	{#each profiles.all as profile (profile.id)}
		{@const name = shownName(profile)}
		<li class="row">
			<Avatar {name} />
			<bdi>{name}</bdi>
			{#if profile.id === profiles.current.id}
				<span class="pill" data-tone="good">{tr('In use')}</span>
			{:else}
				<button
					class="button"
					aria-label={tr('Switch to {name}', { name })}
					onclick={() => profiles.switchTo(profile.id)}
				>
					{tr('Switch')}
				</button>
			{/if}
			<span>
				<button
					class="button quiet icon"
					aria-label={tr('Rename {name}', { name })}
					onclick={() => (renaming = profile)}
				>
					<Pencil size={18} />
				</button><button
					class="button quiet icon danger"
					aria-label={tr('Delete {name}', { name })}
					onclick={() => (deleting = profile)}
				>
					<Trash size={18} />
				</button>
			</span>
		</li>
	{/each}
</ul>
<NameForm
	label={tr('Someone new')}
	action={tr('Add profile')}
	onname={(name) => profiles.add(name)}
/>

{#if renaming}
	<Dialog
		title={tr('Rename {name}', { name: shownName(renaming) })}
		onclose={() => (renaming = undefined)}
	>
		<NameForm label={tr('Name')} action={tr('Save')} profile={renaming} onname={rename} />
	</Dialog>
{/if}
{#if deleting}
	<DeleteProfileDialog profile={deleting} onclose={() => (deleting = undefined)} />
{/if}

<style>
	ul {
		padding: 0;
		list-style: none;
	}
	li {
		padding-block: var(--space-2);
		border-bottom: 1px solid var(--line);
	}
	bdi {
		flex: 1 1 4.5rem;
		font-weight: 600;
		overflow-wrap: anywhere;
		text-align: start;
	}
</style>
