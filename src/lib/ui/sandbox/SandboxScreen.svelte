<!-- Finds the circuit that the address asks for, and puts it on the bench. -->
<script lang="ts" module>
	/** A switch of profile leaves the last person's circuit in the address. */
	let lastShown: { id: string; profile: string } | undefined;
</script>

<script lang="ts">
	import { goto } from '$app/navigation';
	import { tr } from '$lib/language/translate.ts';
	import { profiles } from '$lib/storage/profiles.svelte.ts';
	import EmptyState from '../controls/EmptyState.svelte';
	import Bench from './Bench.svelte';
	import { openBlank } from './open-in-sandbox.ts';
	import { View } from './view.svelte.ts';
	import { Work } from './work.svelte.ts';

	let { query }: { query: URLSearchParams } = $props();

	const view = new View();
	let work: Work | undefined = $state.raw();
	let isMissing = $state(false);

	$effect(() => {
		const wanted = query.get('circuit') ?? undefined;
		let isCurrent = true;
		const opening = query.has('new') ? Promise.resolve(undefined) : Work.open(wanted);
		void opening.then((opened) => {
			if (!isCurrent || (opened && opened.id === work?.id)) return;
			if (!opened && wanted === undefined) return openBlank(true);
			const profile = profiles.current.id;
			if (opened) lastShown = { id: opened.id, profile };
			else if (wanted === lastShown?.id && profile !== lastShown?.profile) {
				return goto('#/sandbox', { replaceState: true });
			}
			[work, isMissing, view.position, view.given] = [opened, !opened, undefined, {}];
		});
		return () => (isCurrent = false);
	});
</script>

<svelte:head>
	<title
		>{work
			? tr('{name} · Sandbox · Gatewright', { name: work.name })
			: tr('Sandbox · Gatewright')}</title
	>
</svelte:head>

{#if work}
	{#key work}<Bench {work} {view} />{/key}
{:else if isMissing}
	<div class="page narrow">
		<EmptyState
			heading="h1"
			title={tr('This circuit is not in your library')}
			text={tr(
				'It may have been deleted, or saved under another profile or on another device. To send a circuit to someone, use the link under Export.'
			)}
		>
			<a class="button primary" href="#/sandbox?new">{tr('Start a new circuit')}</a>
			<a class="button" href="#/library">{tr('Open the library')}</a>
		</EmptyState>
	</div>
{/if}
