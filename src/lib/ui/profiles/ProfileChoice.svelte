<!-- Everyone on this device, to pick from, and the way to add someone. -->
<script lang="ts">
	import Check from '@lucide/svelte/icons/check';
	import type { Snippet } from 'svelte';
	import { tr } from '$lib/language/translate.ts';
	import { profiles } from '$lib/storage/profiles.svelte.ts';
	import { announce } from '../controls/messages.svelte.ts';
	import Avatar from './Avatar.svelte';
	import NameForm from './NameForm.svelte';
	import { shownName } from './profile-name.ts';

	let { onchoose, children }: { onchoose?: () => void; children?: Snippet } = $props();

	async function choose(id: string): Promise<void> {
		onchoose?.();
		if (id !== profiles.current.id || profiles.isVacant) await profiles.switchTo(id);
		announce(tr('Working as {name}.', { name: shownName(profiles.current) }));
	}
</script>

<ul>
	{#each profiles.all as profile (profile.id)}
		{@const current = profile.id === profiles.current.id && !profiles.isVacant}
		<li>
			<button class="button" aria-pressed={current} onclick={() => choose(profile.id)}>
				<Avatar name={shownName(profile)} />
				<bdi>{shownName(profile)}</bdi>
				{#if current}<Check size={18} />{/if}
			</button>
		</li>
	{/each}
</ul>
{@render children?.()}
<NameForm
	label={tr('Someone new')}
	action={tr('Add')}
	onname={async (name) => choose(await profiles.add(name))}
/>

<style>
	ul {
		display: grid;
		grid-template-columns: repeat(auto-fill, minmax(min(11rem, 100%), 1fr));
		gap: var(--space-2);
		padding: 0;
		list-style: none;
	}
	button {
		width: 100%;
		height: 100%;
		min-height: 3.5rem;
		padding-inline: var(--space-3);
	}
	bdi {
		flex: 1;
		overflow-wrap: anywhere;
		text-align: start;
	}
</style>
