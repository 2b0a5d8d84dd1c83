<!-- The way to the bin. It shows only while the bin holds something. -->
<script lang="ts">
	import Trash from '@lucide/svelte/icons/trash-2';
	import { tr } from '$lib/language/translate.ts';
	import { sweepBin } from '$lib/storage/bin.ts';
	import { DEVICE, type Envelope } from '$lib/storage/envelope.ts';
	import { profiles } from '$lib/storage/profiles.svelte.ts';
	import { binRecords, type BinEntry } from '$lib/storage/records/bin.ts';
	import BinDialog from './BinDialog.svelte';
	import { withdrawBinUndo } from './discard.ts';

	/** With `ofProfiles`, the device's bin of deleted profiles; else the current profile's own. */
	let { ofProfiles = false }: { ofProfiles?: boolean } = $props();

	let entries: Envelope<BinEntry>[] = $state.raw([]);
	let isOpen = $state(false);

	$effect(() => {
		const { id } = profiles.current;
		const bin = binRecords.of(ofProfiles ? DEVICE : id);
		const read = async (): Promise<void> => {
			entries = (await bin.list()).sort((a, b) => b.data.deletedAt - a.data.deletedAt);
		};
		// What cannot be swept now is swept at a later visit.
		void Promise.allSettled([id, DEVICE].map(sweepBin)).then(read);
		return bin.watchList(read);
	});

	function open(): void {
		withdrawBinUndo();
		isOpen = true;
	}
</script>

{#if entries.length > 0 || isOpen}
	<button type="button" class="button quiet" aria-haspopup="dialog" onclick={open}>
		<Trash size={18} />{tr('Bin ({count})', { count: entries.length })}
	</button>
{/if}
{#if isOpen}<BinDialog {entries} onclose={() => (isOpen = false)} />{/if}
