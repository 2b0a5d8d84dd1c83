import 'fake-indexeddb/auto';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';

let readStored;
const neverAnswer = () => ({}) as IDBOpenDBRequest;

beforeEach(async () => {
	vi.resetModules();
	({ readStored } = await import('$lib/storage/database.ts'));
	vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
});
afterEach(() => {
	vi.useRealTimers();
	vi.restoreAllMocks();
});

async function outcomeAfter(ms: number) {
	const read = readStored('key').then(
		() => 'read',
		() => 'failed'
	);
	await vi.advanceTimersByTimeAsync(ms);
	return read;
}

test('an open that is never answered is made again', async () => {
	vi.spyOn(indexedDB, 'open').mockImplementationOnce(neverAnswer);
	expect(await outcomeAfter(2000)).toBe('read');
});

test('a silent database is waited for once, and used as soon as it answers', async () => {
	const open = vi.spyOn(indexedDB, 'open').mockImplementation(neverAnswer);
	expect(await outcomeAfter(8000)).toBe('failed');
	expect(await outcomeAfter(300)).toBe('failed');
	open.mockRestore();
	expect(await outcomeAfter(0)).toBe('read');
});
