<script lang="ts">
	import { untrack } from 'svelte';
	import { goto } from '$app/navigation';
	import { titleOf } from '$lib/classroom/assignment.ts';
	import { messageOf } from '$lib/errors.ts';
	import { tr } from '$lib/language/translate.ts';
	import { profiles } from '$lib/storage/profiles.svelte.ts';
	import type { Received } from '$lib/storage/records/classroom.ts';
	import { toast } from '../../controls/messages.svelte.ts';
	import Phrase from '../../controls/Phrase.svelte';
	import { shownName } from '../../profiles/profile-name.ts';
	import SwitchDialog from '../../profiles/SwitchDialog.svelte';
	import BackLink from '../BackLink.svelte';
	import { CLASS_HOME, handInRoute, teachRoute, workRoute } from '../routes.ts';
	import { teach } from '../teacher/taught.ts';
	import AssignmentView from './AssignmentView.svelte';
	import { readAssignmentWork } from './exercise-work.ts';
	import { hideReceived, receive } from './received.ts';

	let { received }: { received: Received } = $props();
	const { assignment } = $derived(received);
	let switching = $state(false);

	async function remove(): Promise<void> {
		const [profile, removed] = [profiles.current.id, assignment];
		await hideReceived(received, profile);
		toast(tr('Removed “{title}”.', { title: titleOf(removed) }), {
			label: tr('Undo'),
			run: async () => {
				await receive(removed, profile);
				if (profiles.current.id === profile) await goto(workRoute(removed.id));
			}
		});
		await goto(CLASS_HOME, { replaceState: true });
	}

	async function collectHere(): Promise<void> {
		if (await teach(assignment)) await goto(teachRoute(assignment.id, 'collect'));
	}
</script>

<div class="page narrow">
	<BackLink href={CLASS_HOME} label={tr('Class')} />
	{#await untrack(() => readAssignmentWork(received)) then work}
		<AssignmentView {assignment} {work} routeTo={workRoute} handIn={handInRoute(assignment.id)}>
			<p class="row muted who">
				<span>
					<Phrase text={tr('Working as {name}.')}>
						{#snippet name()}<strong><bdi>{shownName(profiles.current)}</bdi></strong>{/snippet}
					</Phrase>
				</span>
				<button class="button quiet" onclick={() => (switching = true)}>
					{profiles.current.name ? tr('Not you?') : tr('Add your name')}
				</button>
			</p>
		</AssignmentView>
		<details>
			<summary>{tr('More')}</summary>
			<div class="row">
				<button class="button" onclick={remove}>{tr('Remove from my list')}</button>
				<button class="button" onclick={collectHere}>{tr('I am the teacher: collect here')}</button>
			</div>
		</details>
	{:catch error}
		<p class="notice" data-tone="bad" role="alert">
			{tr('Your work is saved, but could not be gathered. Reload to try again.')}
			{messageOf(error)}
		</p>
	{/await}
</div>
{#if switching}<SwitchDialog onclose={() => (switching = false)} />{/if}

<style>
	.who {
		--gap: 0;
	}
	.who button {
		padding-inline: var(--space-2);
		color: var(--accent);
	}
</style>
