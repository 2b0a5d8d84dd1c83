import { msg, tr, trStored } from '$lib/language/translate.ts';
import { deleteOutright, moveToBin, type Deletion } from '$lib/storage/bin.ts';
import type { Homecoming } from '$lib/storage/bring-back.ts';
import type { Address } from '$lib/storage/envelope.ts';
import { profiles } from '$lib/storage/profiles.svelte.ts';
import { dismissToast, toast, toastWithId } from '../controls/messages.svelte.ts';

const HOMECOMINGS: Record<Homecoming | 'failed', string> = {
	back: msg('“{title}” is back.'),
	'back-as-copy': msg('“{title}” is back, beside a newer version of it.'),
	'partly-back': msg(
		'“{title}” is back, but newer work has the place of some of it. That part stays in the bin.'
	),
	'parent-missing': msg('“{title}” belongs to a deleted assignment. Bring that back first.'),
	'not-in-bin': msg('“{title}” is not in the bin any more.'),
	failed: msg('The browser’s storage failed, so “{title}” is still in the bin.')
};

/** The messages that say that something is in the bin. */
const offers: number[] = [];

/** For when the bin is opened: they would cover its buttons, which can make them untrue. */
export function withdrawBinUndo(): void {
	offers.splice(0).forEach(dismissToast);
}

/** Brings an entry back and says how that went. Resolves to whether it is back. */
export async function retrieve(entry: Address, title: string): Promise<boolean> {
	// It knows every kind of record, which a screen that only deletes need not load.
	const homecoming = await import('$lib/storage/bring-back.ts')
		.then(({ bringBack }) => bringBack(entry))
		.catch(() => 'failed' as const);
	toast(trStored(HOMECOMINGS[homecoming], { title }));
	return homecoming === 'back' || homecoming === 'back-as-copy' || homecoming === 'partly-back';
}

/** A full device must still be able to make room. */
function offerToDeleteOutright(deletion: Deletion): void {
	const { title } = deletion;
	const { id } = profiles.current;
	toast(tr('The bin cannot take “{title}”, so it was not deleted.', { title }), {
		label: tr('Delete for good'),
		run: async () => {
			if (profiles.current.id !== id) return;
			if (await deleteOutright(deletion)) toast(tr('Deleted “{title}” for good.', { title }));
		}
	});
}

/**
 * Moves records to the bin, and says so with Undo. Resolves to whether they are gone. `onundo` is
 * called if Undo brings them back.
 */
export async function discard(deletion: Deletion, onundo?: () => unknown): Promise<boolean> {
	const { title } = deletion;
	try {
		const entry = await moveToBin(deletion);
		if (!entry) return true;
		const offer = toastWithId(tr('Deleted “{title}”. It is in the bin.', { title }), {
			label: tr('Undo'),
			run: async () => (await retrieve(entry, title)) && onundo?.()
		});
		offers.push(offer);
		return true;
	} catch {
		if (deletion.what !== 'profile') offerToDeleteOutright(deletion);
		else toast(tr('The browser’s storage failed, so “{title}” was not deleted.', { title }));
		return false;
	}
}
