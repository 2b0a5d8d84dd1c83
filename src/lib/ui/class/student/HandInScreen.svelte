<!-- Shows a student all that a hand-in carries, and only then the ways to send it. -->
<script lang="ts">
	import { titleOf } from '$lib/classroom/assignment.ts';
	import type { HandIn, Work } from '$lib/classroom/hand-in.ts';
	import { countSolved, resultsOf, type Result } from '$lib/classroom/report/students.ts';
	import { mayBeOnePerson } from '$lib/classroom/roster/match-names.ts';
	import { MAX_NAME_LENGTH, tidyName } from '$lib/classroom/roster/names.ts';
	import { messageOf } from '$lib/errors.ts';
	import { profiles } from '$lib/storage/profiles.svelte.ts';
	import { receivedRecords, type Received } from '$lib/storage/records/classroom.ts';
	import ProgressBar from '../../controls/ProgressBar.svelte';
	import { NAME_FIELD } from '../../controls/text-fields.ts';
	import SwitchDialog from '../../profiles/SwitchDialog.svelte';
	import BackLink from '../BackLink.svelte';
	import { classEngine } from '../engine.ts';
	import WorkList from '../report/WorkList.svelte';
	import { workRoute } from '../routes.ts';
	import SendPanel from '../send/SendPanel.svelte';
	import { readWork } from './work.ts';

	let { received }: { received: Received } = $props();
	const { assignment, student } = $derived(received);
	const id = $props.id();
	let typedName = $state(profiles.current.name);
	let nameless = $state(false);
	let switching = $state(false);
	let handIn = $state.raw<HandIn>();
	const owner = $derived(profiles.current.name);
	const mayBeSomeoneElse = $derived(owner && typedName.trim() && !mayBeOnePerson(owner, typedName));

	async function review(): Promise<{ work: Work[]; results: Result[] }> {
		const work = await readWork(assignment);
		const [marks] = await classEngine.call('markHandIns', assignment, [{ student, work }]);
		return { work, results: resultsOf(assignment, work, marks) };
	}

	function send(event: SubmitEvent, work: Work[]): void {
		event.preventDefault();
		const name = tidyName(typedName);
		nameless = name === '';
		if (nameless) return;
		if (!profiles.current.name) void profiles.rename(profiles.current.id, name);
		// Later than the last one, even if the tablet's clock has been set back since.
		const sentAt = Math.max(Date.now(), (received.sentAt ?? 0) + 1);
		void receivedRecords.update(assignment.id, (saved) => saved && { ...saved, sentAt });
		handIn = { assignment: assignment.id, title: assignment.title, student, name, sentAt, work };
	}
</script>

<svelte:head><title>Hand in · Gatewright</title></svelte:head>

<div class="page">
	<BackLink href={workRoute(assignment.id)} label={titleOf(assignment)} />
	<h1>Hand in</h1>
	{#await review()}
		<ProgressBar label="Gathering your work" />
	{:then { work, results }}
		{#if handIn}
			<SendPanel parcel={{ kind: 'hand-in', handIn }} caption="Show this to your teacher’s camera.">
				<h2 tabindex="-1" {@attach (heading) => heading.focus({ preventScroll: true })}>
					Show this to your teacher
				</h2>
				<p>
					It is not handed in yet. Hold it up until their screen says “{handIn.name} handed in”. You can
					keep working and hand in again: the newest counts.
				</p>
			</SendPanel>
		{:else}
			<form class="card stack" onsubmit={(event) => send(event, work)}>
				<p>
					You have solved <strong>{countSolved(results)} of {results.length}</strong>. Your teacher
					gets your name and what is listed below: your circuits, the help that you used, and your
					attempts. Nothing else leaves this device.
				</p>
				<div class="field">
					<label for={id}>Your name</label>
					<div class="row">
						<input
							{...NAME_FIELD}
							{id}
							class="input"
							bind:value={typedName}
							maxlength={MAX_NAME_LENGTH}
							aria-invalid={nameless}
						/>
						<button class="button primary">Next: send it</button>
					</div>
					{#if nameless}
						<p class="field-error" role="alert">Type your name, as your teacher knows it.</p>
					{:else if mayBeSomeoneElse}
						<p class="row muted small">
							This is the work in {owner}’s profile.
							<button type="button" class="button" onclick={() => (switching = true)}>
								Switch profile
							</button>
						</p>
					{/if}
				</div>
			</form>
		{/if}
		<section class="card stack">
			<h2>What your teacher gets</h2>
			<WorkList exercises={assignment.exercises} {results} />
		</section>
	{:catch error}
		<p class="notice" data-tone="bad" role="alert">
			Your work is saved, but could not be gathered. Reload to try again. {messageOf(error)}
		</p>
	{/await}
</div>
{#if switching}<SwitchDialog onclose={() => (switching = false)} />{/if}

<style>
	.page {
		max-width: 56rem;
	}
	input {
		flex: 1 1 10rem;
		min-width: 0;
	}
	h2:focus-visible {
		outline: none;
	}
</style>
