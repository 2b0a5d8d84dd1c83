<!-- Shows a student all that a hand-in carries, and only then the ways to send it. -->
<script lang="ts">
	import { untrack } from 'svelte';
	import { titleOf } from '$lib/classroom/assignment.ts';
	import { studentTag, type HandIn } from '$lib/classroom/hand-in.ts';
	import { countSolved, resultsOf, type Result } from '$lib/classroom/report/students.ts';
	import { mayBeOnePerson } from '$lib/classroom/roster/similar-names.ts';
	import { MAX_NAME_LENGTH, tidyName } from '$lib/classroom/roster/names.ts';
	import { messageOf } from '$lib/errors.ts';
	import { tr } from '$lib/language/translate.ts';
	import { profiles } from '$lib/storage/profiles.svelte.ts';
	import type { Received } from '$lib/storage/records/classroom.ts';
	import Phrase from '../../controls/Phrase.svelte';
	import ProgressBar from '../../controls/ProgressBar.svelte';
	import { NAME_FIELD } from '../../controls/text-fields.ts';
	import SwitchDialog from '../../profiles/SwitchDialog.svelte';
	import BackLink from '../BackLink.svelte';
	import WorkList from '../report/WorkList.svelte';
	import { workRoute } from '../routes.ts';
	import SendPanel from '../send/SendPanel.svelte';
	import { nameToSign, reviewWork, signHandIn } from './handing-in.ts';

	let { received }: { received: Received } = $props();
	const { assignment } = $derived(received);
	const id = $props.id();
	let typedName = $state('');
	let nameless = $state(false);
	let switching = $state(false);
	let handIn = $state.raw<HandIn>();
	const owner = $derived(profiles.current.name);
	const mayBeSomeoneElse = $derived(owner && typedName.trim() && !mayBeOnePerson(owner, typedName));

	async function review(): Promise<Result[]> {
		const [results, name] = await Promise.all([reviewWork(received), nameToSign()]);
		typedName = name;
		return results;
	}

	/** Signing adds the wrong answers to the attempts. */
	function asSent(results: Result[]): Result[] {
		const marks = results.map(({ mark }) => mark);
		return handIn ? resultsOf(assignment, handIn, marks) : results;
	}

	function send(event: SubmitEvent, results: Result[]): void {
		event.preventDefault();
		const name = tidyName(typedName);
		nameless = name === '';
		if (!nameless) handIn = signHandIn(received, results, name);
	}
</script>

<svelte:head><title>{tr('Hand in · Gatewright')}</title></svelte:head>

<div class="page">
	<BackLink href={workRoute(assignment.id)} label={titleOf(assignment)} />
	<h1>{tr('Hand in')}</h1>
	{#await untrack(review)}
		<ProgressBar label={tr('Gathering your work')} />
	{:then results}
		{#if handIn}
			<SendPanel
				parcel={{ kind: 'hand-in', handIn }}
				caption={tr('Show this to your teacher’s camera.')}
			>
				<h2 tabindex="-1" {@attach (heading) => heading.focus({ preventScroll: true })}>
					{tr('Show this to your teacher')}
				</h2>
				<p>
					{tr(
						'It is not handed in yet. Hold it up until their screen says “{name} handed in”. You can keep working and hand in again.',
						{ name: handIn.name }
					)}
				</p>
				{#snippet footer()}
					<p class="muted small">
						{tr('If your teacher asks which hand-in is yours, its tag is {tag}.', {
							tag: studentTag(received.student)
						})}
					</p>
				{/snippet}
			</SendPanel>
		{:else}
			<form class="card stack" onsubmit={(event) => send(event, results)}>
				<p>
					<Phrase text={tr('You have solved {score}.')}>
						{#snippet score()}<strong>
								{tr('{part} of {whole}', { part: countSolved(results), whole: results.length })}
							</strong>{/snippet}
					</Phrase>
					{tr(
						'Your teacher gets your name and what is listed below: your circuits, the help that you used, and your attempts. Nothing else leaves this device.'
					)}
				</p>
				<div class="field">
					<label for={id}>{tr('Your name')}</label>
					<div class="row">
						<input
							{...NAME_FIELD}
							{id}
							class="input"
							dir="auto"
							bind:value={typedName}
							maxlength={MAX_NAME_LENGTH}
							aria-invalid={nameless}
						/>
						<button class="button primary">{tr('Next: send it')}</button>
					</div>
					{#if nameless}
						<p class="field-error" role="alert">
							{tr('Type your name, as your teacher knows it.')}
						</p>
					{:else if mayBeSomeoneElse}
						<p class="row muted small">
							{tr('This is the work in {owner}’s profile.', { owner })}
							<button type="button" class="button" onclick={() => (switching = true)}>
								{tr('Switch profile')}
							</button>
						</p>
					{/if}
				</div>
			</form>
		{/if}
		<section class="card stack">
			<h2>{tr('What your teacher gets')}</h2>
			<WorkList exercises={assignment.exercises} results={asSent(results)} />
		</section>
	{:catch error}
		<p class="notice" data-tone="bad" role="alert">
			{tr('Your work is saved, but could not be gathered. Reload to try again.')}
			{messageOf(error)}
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
