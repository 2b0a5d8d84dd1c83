<!-- Opens a share link as a new circuit in the sandbox. -->
<script lang="ts">
	import { messageOf } from '$lib/errors.ts';
	import { tr } from '$lib/language/translate.ts';
	import EmptyState from '../controls/EmptyState.svelte';
	import { openInSandbox } from '../sandbox/open-in-sandbox.ts';
	import Waiting from './Waiting.svelte';
	import { importWorker } from './workers.ts';

	/** The link from its `#` on. */
	let { fragment }: { fragment: string } = $props();

	let problem: string | undefined = $state();

	$effect(() => {
		const worker = importWorker();
		problem = undefined;
		worker.latest('readLink', fragment).then(
			(found) =>
				found &&
				openInSandbox(found.document, found.name?.trim() || tr('Shared circuit'), {
					replace: true
				}),
			(error) => (problem = messageOf(error))
		);
		return () => worker.dispose();
	});
</script>

<svelte:head><title>{tr('Shared circuit · Gatewright')}</title></svelte:head>

<div class="page narrow">
	{#if problem}
		<EmptyState
			heading="h1"
			title={tr('This link does not open')}
			text="{problem} {tr('Your own circuits are as they were.')}"
		>
			<a class="button primary" href="#/sandbox">{tr('Go to the sandbox')}</a>
		</EmptyState>
	{:else}
		<h1 class="visually-hidden">{tr('Opening a shared circuit')}</h1>
		<Waiting label={tr('Opening')} />
	{/if}
</div>
