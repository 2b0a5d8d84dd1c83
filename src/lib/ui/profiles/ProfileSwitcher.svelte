<!-- The current name, always in view. It is in the first load, so its dialog comes on demand. -->
<script lang="ts">
	import User from '@lucide/svelte/icons/user';
	import { tr } from '$lib/language/translate.ts';
	import { profiles } from '$lib/storage/profiles.svelte.ts';
	import { shownName } from './profile-name.ts';

	let open = $state(false);
	const name = $derived(shownName(profiles.current));
</script>

<button
	class="button quiet"
	aria-label={tr('{name}: switch profile', { name })}
	aria-haspopup="dialog"
	onclick={() => (open = true)}
>
	<User size={18} />
	<bdi>{name}</bdi>
</button>

{#if open}
	{#await import('./SwitchDialog.svelte') then { default: SwitchDialog }}
		<SwitchDialog onclose={() => (open = false)} />
	{/await}
{/if}

<style>
	button {
		max-width: 100%;
		gap: var(--space-1);
		padding-inline: var(--space-2);
	}
	bdi {
		max-width: clamp(5em, 24vw, 9rem);
		overflow: hidden;
		text-overflow: ellipsis;
		white-space: nowrap;
	}
</style>
