<script lang="ts">
	import { untrack } from 'svelte';
	import type { Assignment } from '$lib/classroom/assignment.ts';
	import { messageOf } from '$lib/errors.ts';
	import EmptyState from '../../controls/EmptyState.svelte';
	import ProgressBar from '../../controls/ProgressBar.svelte';
	import { NOTATION_FIELD } from '../../controls/text-fields.ts';
	import { classEngine } from '../engine.ts';
	import { teachRoute } from '../routes.ts';
	import { appAddress } from '../send/app-address.svelte.ts';
	import SendPanel from '../send/SendPanel.svelte';

	let { assignment }: { assignment: Assignment } = $props();
	const caption = $derived(
		appAddress.plain
			? 'Point your camera app at this code.'
			: 'Open Gatewright, tap Class, then “Scan\u00a0a\u00a0code”.'
	);
	const problems = $derived(
		classEngine.call('findUnsolvable', assignment).catch((error) => [messageOf(error)])
	);
</script>

{#await problems}
	<ProgressBar label="Checking that every exercise can be solved" />
{:then found}
	{#if found.length > 0}
		<EmptyState title="This cannot be given out yet" text={found.join(' ')}>
			<a class="button primary" href={teachRoute(assignment.id, 'exercises')}>Edit the exercises</a>
		</EmptyState>
	{:else}
		<div class="stack">
			<SendPanel parcel={{ kind: 'assignment', assignment }} {caption}>
				<h2>Show this to the class</h2>
				{#if appAddress.plain}
					<p>
						Students point their tablet’s <strong>camera app</strong> at the code. Over plain HTTP, browsers
						do not let Gatewright’s own scanner use the camera.
					</p>
				{:else}
					<p>
						Students open Gatewright, tap <strong>Class</strong>, then <strong>Scan a code</strong>.
						A tablet’s own camera app would open the browser, whose work may be kept apart from the
						installed app’s.
					</p>
				{/if}
				{#snippet footer()}
					{#if appAddress.onlyHere}
						<details open={untrack(() => appAddress.typed !== '')}>
							<summary>Serving the class from this computer?</summary>
							<label class="field">
								The address at which students open Gatewright
								<input
									{...NOTATION_FIELD}
									class="input"
									inputmode="url"
									placeholder="http://192.168.1.20:4173/"
									bind:value={appAddress.typed}
								/>
							</label>
							<p class="muted small">
								Without it, the link opens only when it is pasted into Class.
							</p>
						</details>
					{/if}
				{/snippet}
			</SendPanel>
			<div class="row spread">
				<p class="muted small">Changed something? Give it out again: students keep their work.</p>
				<a class="button" href={teachRoute(assignment.id, 'collect')}>Next: collect</a>
			</div>
		</div>
	{/if}
{/await}
