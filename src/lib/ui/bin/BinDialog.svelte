<script lang="ts">
	import Trash from '@lucide/svelte/icons/trash-2';
	import { msg, tr, trStored } from '$lib/language/translate.ts';
	import { DAYS_IN_BIN, eraseFromBin } from '$lib/storage/bin.ts';
	import type { Envelope } from '$lib/storage/envelope.ts';
	import type { BinEntry } from '$lib/storage/records/bin.ts';
	import { dateAndTime } from '../class/date-and-time.ts';
	import Dialog from '../controls/Dialog.svelte';
	import { toast } from '../controls/messages.svelte.ts';
	import { retrieve } from './discard.ts';

	let { entries, onclose }: { entries: Envelope<BinEntry>[]; onclose: () => void } = $props();

	const CAPTIONS: Record<BinEntry['what'], string> = {
		circuit: msg('Circuit, deleted {date}'),
		gate: msg('Gate, deleted {date}'),
		'replaced-gate': msg('Gate, as it was until {date}'),
		assignment: msg('Assignment, deleted {date}'),
		'hand-in': msg('Hand-in, deleted {date}'),
		profile: msg('Profile, deleted {date}')
	};

	let erasing = $state.raw<Envelope<BinEntry>>();
	let note: HTMLElement;

	function bringBack(entry: Envelope<BinEntry>): void {
		// Its row is about to go, and would take the focus along.
		note.focus({ preventScroll: true });
		void retrieve(entry, entry.data.title);
	}

	async function erase(entry: Envelope<BinEntry>): Promise<void> {
		const { title } = entry.data;
		erasing = undefined;
		try {
			await eraseFromBin(entry);
			toast(tr('Deleted “{title}” for good.', { title }));
		} catch {
			toast(tr('The browser’s storage failed, so “{title}” is still in the bin.', { title }));
		}
		note?.focus({ preventScroll: true });
	}
</script>

<Dialog title={tr('Bin')} {onclose}>
	<p class="note muted" tabindex="-1" bind:this={note}>
		{entries.length > 0
			? tr('What you delete is kept here for at least {days} days.', { days: DAYS_IN_BIN })
			: tr('The bin is empty.')}
	</p>
	<ul>
		{#each entries as entry (entry.id)}
			{@const { what, title, deletedAt } = entry.data}
			<li class="row">
				<div class="about">
					<bdi>{title}</bdi>
					<p class="muted small">{trStored(CAPTIONS[what], { date: dateAndTime(deletedAt) })}</p>
				</div>
				<div class="row">
					<button
						type="button"
						class="button"
						aria-label={tr('Bring back {title}', { title })}
						onclick={() => bringBack(entry)}
					>
						{tr('Bring back')}
					</button>
					<button
						type="button"
						class="button quiet icon danger"
						aria-label={tr('Delete {title} for good', { title })}
						onclick={() => (erasing = entry)}
					>
						<Trash size={18} />
					</button>
				</div>
			</li>
		{/each}
	</ul>
</Dialog>

{#if erasing}
	{@const entry = erasing}
	<Dialog
		title={tr('Delete “{title}” for good?', { title: entry.data.title })}
		onclose={() => (erasing = undefined)}
	>
		<p>{tr('Only a backup could bring it back.')}</p>
		{#snippet actions()}
			<button class="button" onclick={() => (erasing = undefined)}>{tr('Keep')}</button>
			<button class="button danger" onclick={() => erase(entry)}>{tr('Delete for good')}</button>
		{/snippet}
	</Dialog>
{/if}

<style>
	.note {
		outline: none;
	}
	ul {
		padding: 0;
		list-style: none;
	}
	li {
		justify-content: flex-end;
		padding-block: var(--space-2);
		border-top: 1px solid var(--line);
	}
	.about {
		flex: 1 1 8rem;
		min-width: 0;
	}
	bdi {
		font-weight: 600;
		overflow-wrap: anywhere;
	}
</style>
