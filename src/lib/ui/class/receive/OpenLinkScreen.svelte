<!-- Where a link to an assignment or a hand-in lands. -->
<script lang="ts">
	import { goto } from '$app/navigation';
	import { parcelLink } from '$lib/classroom/transfer/parcel.ts';
	import { readParcels } from '$lib/classroom/transfer/read-parcels.ts';
	import { tr } from '$lib/language/translate.ts';
	import EmptyState from '../../controls/EmptyState.svelte';
	import { toast } from '../../controls/messages.svelte.ts';
	import { CLASS_HOME } from '../routes.ts';
	import { fileParcel } from './file-parcel.ts';

	let { payload }: { payload: string } = $props();
	let problem = $state<string>();

	async function open(link: string): Promise<void> {
		const [reading] = readParcels(link);
		const { text, route } = await fileParcel(reading);
		problem = route ? undefined : text;
		if (!route) return;
		if (reading.kind === 'hand-in') toast(text);
		await goto(route, { replaceState: true });
	}

	$effect(() => {
		const link = parcelLink('', payload);
		// Outside the effect, so that it depends on the link alone.
		queueMicrotask(() => void open(link));
	});
</script>

<div class="page narrow">
	{#if problem}
		<EmptyState heading="h1" title={tr('This link did not open')} text={problem}>
			<a class="button primary" href={CLASS_HOME}>{tr('Scan, paste or open a file')}</a>
		</EmptyState>
	{:else}
		<h1>{tr('Opening…')}</h1>
	{/if}
</div>
