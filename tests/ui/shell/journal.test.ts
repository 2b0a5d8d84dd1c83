import { afterEach, expect, test, vi } from 'vitest';
import { UNPLAYED } from '$lib/course/progress.ts';
import { storageHealth } from '$lib/storage/health.svelte.ts';
import { journalsLeft } from '$lib/storage/journal.ts';
import { journalUnsaved } from '$lib/storage/outbox.ts';
import { savedCircuits } from '$lib/storage/records/library.ts';
import { progressRecords } from '$lib/storage/records/progress.ts';
import { replayJournal } from '$lib/storage/replay-journal.ts';
import { Collection } from '$lib/ui/library/collection.svelte.ts';
import { CIRCUITS } from '$lib/ui/library/kinds.ts';

const blank = (numQubits: number) => ({ numQubits, numClbits: 0, placements: [] });

/** What a tab that closed in the middle of `change` would leave. Returns the way to replay it. */
async function closeDuring(change: () => Promise<unknown>) {
	const saved = change();
	journalUnsaved();
	const text = localStorage.getItem(journalsLeft()[0]);
	await saved;
	return () => {
		localStorage.setItem('left', text);
		return replayJournal('left');
	};
}

afterEach(() => vi.useRealTimers());

test('a rename in the library outlives a tab that closes at once', async () => {
	vi.setSystemTime(1000);
	await savedCircuits.write('a', { name: 'Old', document: blank(1) });
	const [item] = await savedCircuits.list('a');
	vi.setSystemTime(2000);
	const replay = await closeDuring(() => new Collection(CIRCUITS).rename(item, 'New'));
	vi.setSystemTime(1000);
	await savedCircuits.write('a', item.data);
	await replay();
	expect((await savedCircuits.read('a')).name).toBe('New');
});

test.each([
	['earlier', 1000, 7, 2],
	['later', 3000, 2, 7]
])('a closed tab’s edit and another tab’s %s one are both kept', async (_, time, shown, kept) => {
	vi.setSystemTime(2000);
	const replay = await closeDuring(() =>
		savedCircuits.write('b', { name: 'B', document: blank(7) })
	);
	vi.setSystemTime(time);
	await savedCircuits.write('b', { name: 'B', document: blank(2) });
	await replay();
	const { document, history } = await savedCircuits.read('b');
	expect(document.numQubits).toBe(shown);
	expect(JSON.stringify(history)).toMatch(new RegExp(`numQubits\\W+${kept}`));
});

test('a closed tab’s progress does not take away a solution from another tab', async () => {
	const best = { answer: blank(1), solvedAt: 1, unaided: true, atPar: true };
	const replay = await closeDuring(() => progressRecords.write('h', UNPLAYED));
	vi.setSystemTime(1000);
	await progressRecords.write('h', { ...UNPLAYED, best });
	await replay();
	expect(await progressRecords.read('h')).toMatchObject({ best });
});

test('a journal is dropped once the database has its work, so that it revives nothing', async () => {
	await closeDuring(() => savedCircuits.write('c', { name: 'C', document: blank(1) }));
	expect(journalsLeft()).toEqual([]);
});

test('work that no record may hold is not blamed on the browser', async () => {
	vi.spyOn(console, 'warn').mockReturnValue();
	expect(await savedCircuits.write('d', { name: 'D', document: blank(1e9) })).toBe(false);
	expect(storageHealth.failure).toBe('past-limits');
});
