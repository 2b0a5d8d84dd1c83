<script lang="ts">
	import { untrack } from 'svelte';
	import type { Assignment } from '$lib/classroom/assignment.ts';
	import { messageOf } from '$lib/errors.ts';
	import { tr } from '$lib/language/translate.ts';
	import EmptyState from '../../controls/EmptyState.svelte';
	import Phrase from '../../controls/Phrase.svelte';
	import ProgressBar from '../../controls/ProgressBar.svelte';
	import { NOTATION_FIELD } from '../../controls/text-fields.ts';
	import { classEngine } from '../engine.ts';
	import { teachRoute } from '../routes.ts';
	import { appAddress } from '../send/app-address.svelte.ts';
	import SendPanel from '../send/SendPanel.svelte';

	let { assignment }: { assignment: Assignment } = $props();
	const caption = $derived(
		appAddress.plain
			? tr('Point your camera app at this code.')
			: tr('Open Gatewright, tap Class, then “Scan a code”.')
	);
	const problems = $derived(
		classEngine.call('findUnsolvable', assignment).catch((error) => [messageOf(error)])
	);
</script>

{#await problems}
	<ProgressBar label={tr('Checking that every exercise can be solved')} />
{:then found}
	{#if found.length > 0}
		<EmptyState title={tr('This cannot be given out yet')} text={found.join(' ')}>
			<a class="button primary" href={teachRoute(assignment.id, 'exercises')}>
				{tr('Edit the exercises')}
			</a>
		</EmptyState>
	{:else}
		<div class="stack">
			<SendPanel parcel={{ kind: 'assignment', assignment }} {caption}>
				<h2>{tr('Show this to the class')}</h2>
				{#if appAddress.plain}
					<p>
						<Phrase text={tr('Students point their tablet’s {app} at the code.')}>
							{#snippet app()}<strong>{tr('camera app')}</strong>{/snippet}
						</Phrase>
						{tr('Over plain HTTP, browsers do not let Gatewright’s own scanner use the camera.')}
					</p>
				{:else}
					<p>
						<Phrase text={tr('Students open Gatewright, tap {screen}, then {button}.')}>
							{#snippet screen()}<strong>{tr('Class')}</strong>{/snippet}
							{#snippet button()}<strong>{tr('Scan a code')}</strong>{/snippet}
						</Phrase>
						{tr(
							'A tablet’s own camera app would open the browser, whose work may be kept apart from the installed app’s.'
						)}
					</p>
				{/if}
				{#snippet footer()}
					{#if appAddress.onlyHere}
						<details open={untrack(() => appAddress.typed !== '')}>
							<summary>{tr('Serving the class from this computer?')}</summary>
							<label class="field">
								{tr('The address at which students open Gatewright')}
								<input
									{...NOTATION_FIELD}
									class="input"
									inputmode="url"
									dir="ltr"
									placeholder={tr('http://192.168.1.20:4173/')}
									bind:value={appAddress.typed}
								/>
							</label>
							<p class="muted small">
								{tr('Without it, the link opens only when it is pasted into Class.')}
							</p>
						</details>
					{/if}
				{/snippet}
			</SendPanel>
			<div class="row spread">
				<p class="muted small">
					{tr('Changed something? Give it out again: students keep their circuits.')}
				</p>
				<a class="button" href={teachRoute(assignment.id, 'collect')}>{tr('Next: collect')}</a>
			</div>
		</div>
	{/if}
{/await}
