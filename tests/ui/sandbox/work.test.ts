import { render, screen, within } from '@testing-library/svelte';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { insertPlacement } from '$lib/circuit/document/edit.ts';
import { storageHealth } from '$lib/storage/health.svelte.ts';
import { newId } from '$lib/storage/ids.ts';
import { saveAll } from '$lib/storage/outbox.ts';
import { scopeRecordsTo } from '$lib/storage/record.ts';
import { bounded, contentOf, versionOf } from '$lib/storage/records/circuit-history.ts';
import { renamedCircuit, savedCircuits } from '$lib/storage/records/library.ts';
import { CURRENT, openCircuits } from '$lib/storage/records/sandbox.ts';
import { messages } from '$lib/ui/controls/messages.svelte.ts';
import { openBlank, openInSandbox } from '$lib/ui/sandbox/open-in-sandbox.ts';
import VersionsDialog from '$lib/ui/sandbox/VersionsDialog.svelte';
import { Work } from '$lib/ui/sandbox/work.svelte.ts';
import { CodeSession } from '$lib/ui/transfer/code/code-session.svelte.ts';
import { drawn, placed, written } from '../../circuit/document/drawn-circuits.ts';
import { user } from '../editor/driver.ts';

vi.mock('$app/navigation', () => ({ goto: async () => {} }));
vi.mock('$lib/ui/transfer/workers.ts', () => import('../transfer/same-thread-workers.ts'));
beforeEach(() => {
	scopeRecordsTo(newId());
	messages.toasts = [];
});
afterEach(() => void vi.useRealTimers());

const TYPO = 'qbit[2] q;\nh q[0];\nh q[1];\ncz q[0], q[1];';
const reload = async () => (await Work.open())!;
const names = async () => (await savedCircuits.list()).map(({ data }) => data.name).sort();
const versions = ({ history }) =>
	history.map(contentOf).map(({ document, code }) => code?.text ?? written(document));
const place = ({ editor }, gate) => editor.apply(insertPlacement(editor.document, placed(gate)));

async function start(text = '') {
	await (text ? openInSandbox(drawn(text), 'Mine') : openBlank(false));
	return reload();
}

async function type(work, text) {
	const session = new CodeSession(work.editor, { ontyping: (code) => work.noteTyping(code) });
	session.type(text);
	session.flush();
	await new Promise((resolve) => setTimeout(resolve, 5));
}

test('building leaves no versions, and Clear leaves one that outlives a reload', async () => {
	const work = await start();
	for (const gate of ['h 0 @0', 'cx 0 1 @1']) place(work, gate);
	expect(work.history).toEqual([]);
	work.editor.clear();
	expect(versions(await reload())).toEqual(['h 0 @0; cx 0 1 @1']);
});

test('small changes leave a version at the start of a sitting, and every ten minutes', async () => {
	const work = await start('h 0 @0');
	vi.useFakeTimers({ toFake: ['Date'] });
	for (const gate of ['x 0 @1', 'y 0 @2']) place(work, gate);
	vi.setSystemTime(Date.now() + 10 * 60_000);
	place(work, 'z 0 @3');
	expect(versions(work)).toEqual(['h 0 @0; x 0 @1; y 0 @2', 'h 0 @0']);
});

test('code with a typo and a gate placed after it are both kept, whichever is brought back', async () => {
	const work = await start();
	await type(work, TYPO);
	place(work, 'x 0 @0');
	expect(messages.toasts.at(-1)?.text).toMatch(/kept under Versions/);
	work.restore(contentOf(work.replacedCode!)!);
	expect(versions(await reload())).toEqual(['x 0 @0', TYPO]);
});

test('new typing leaves every text that the canvas replaced', async () => {
	const work = await start();
	const texts = ['// First\nqubit q; h q;', '// Second\nqubit q; t q;'];
	for (const text of texts) {
		await type(work, text);
		place(work, 'x 0 @3');
	}
	await type(work, 'q');
	expect(versions(await reload())).toEqual(expect.arrayContaining(texts));
});

test('keys that have not reached the canvas are not called saved, and survive an edit there', async () => {
	const work = await start('h 0 @0');
	const session = new CodeSession(work.editor, { ontyping: (code) => work.noteTyping(code) });
	await saveAll();
	session.type(TYPO);
	expect(storageHealth.status).toBe('saving');
	place(work, 'x 0 @1');
	session.follow(work.editor.document);
	expect(versions(await reload())).toEqual([TYPO]);
	await saveAll();
	expect(storageHealth.status).toBe('saved');
});

test('edits in two tabs at once keep both sides and a new name, and say so', async () => {
	const [first, second] = [await start('h 0 @0'), await reload()];
	first.rename('Renamed');
	place(first, 'x 0 @1');
	place(second, 'z 0 @1');
	const stored = await reload();
	expect([stored.name, written(stored.editor.document)]).toEqual(['Renamed', 'h 0 @0; z 0 @1']);
	expect(versions(stored)).toContain('h 0 @0; x 0 @1');
	expect(messages.toasts.at(-1)?.text).toMatch(/two tabs at once/);
});

test('a backup or a journal that differs becomes a version, once', () => {
	const { keepBoth } = savedCircuits.definition;
	const [mine, theirs] = ['h 0 @0', 'x 0 @0'].map((text) => ({ name: 'A', document: drawn(text) }));
	const both = keepBoth!(mine, theirs);
	expect([written(both.document), ...versions(both)]).toEqual(['h 0 @0', 'x 0 @0']);
	expect(keepBoth!(both, theirs)).toEqual(both);
	expect(
		keepBoth!({ ...mine, stamp: 'tab.2' }, { ...theirs, stamp: 'tab.1' }).history
	).toBeUndefined();
});

test('the later name stands, whichever side has the later gates', () => {
	const edited = { name: 'Old', document: drawn('x 0 @0') };
	const renamed = renamedCircuit({ name: 'Old', document: drawn('h 0 @0') }, 'New');
	const { keepBoth } = savedCircuits.definition;
	expect(keepBoth!(edited, renamed)).toMatchObject({ name: 'New', document: edited.document });
	expect(keepBoth!(renamed, edited).name).toBe('New');
});

test('the history holds the last 30 versions, and 20 sides of a clash besides', () => {
	const numbered = (cause, count) =>
		Array.from({ length: count }, (_, at) => versionOf({ document: drawn(`h 0 @${at}`) }, cause));
	const [edits, clashes] = [numbered('removal', 40), numbered('clash', 40)];
	expect(bounded([...edits, ...clashes])).toEqual([...edits.slice(0, 30), ...clashes.slice(0, 20)]);
});

test('long versions are fewer, but the newest always stays, and so do short ones', () => {
	const sized = (letter, length) =>
		({ at: 1, cause: 'edit', json: letter.repeat(length) }) as const;
	const kept = bounded([sized('a', 2e6), sized('b', 6e5), sized('c', 6e5), sized('d', 10)]);
	expect(kept.map(({ json }) => json[0])).toEqual(['a', 'b', 'd']);
});

test('a version is brought back from the list, where a damaged one stands in nobody’s way', async () => {
	const history = [
		{ at: 1, cause: 'edit', json: '{' } as const,
		versionOf({ document: drawn('x 0 @0') }, 'removal')
	];
	const work = new Work('id', { name: 'Mine', document: drawn('h 0 @0'), history }, true);
	render(VersionsDialog, { work, onclose() {} });
	const [damaged, whole] = screen.getAllByRole('listitem');
	expect(damaged).toHaveTextContent('damaged');
	await user.click(within(whole).getByRole('button', { name: 'Bring back' }));
	expect(written((await savedCircuits.read('id'))!.document)).toBe('x 0 @0');
	work.editor.undo();
	expect(written(work.editor.document)).toBe('h 0 @0');
});

test('results that are opened in the sandbox are in the library, once each, under their own names', async () => {
	for (const text of ['h 0 @0', 'x 0 @0', 'h 0 @0']) await openInSandbox(drawn(text), 'Result');
	await openBlank(false);
	expect(await names()).toEqual(['Result', 'Result (2)']);
});

test('a result that the first release left open and unsaved outlives New', async () => {
	await openCircuits.write(CURRENT, {
		id: 'old',
		unsaved: { name: 'Result', document: drawn('h 0 @0') }
	});
	await openBlank(false);
	expect(await names()).toEqual(['Result']);
});

test('new circuits are numbered, and join the library at their first edit', async () => {
	for (let count = 0; count < 2; count++) place(await start(), 'h 0 @0');
	await start();
	expect(await names()).toEqual(['Circuit 1', 'Circuit 2']);
});

test('Back finds an empty circuit that was never edited, but not one that was deleted', async () => {
	const { id, name } = await start();
	await start('h 0 @0');
	const again = await Work.open(id);
	expect([again?.name, (await reload()).id]).toEqual([name, id]);

	place(again, 'x 0 @0');
	await savedCircuits.remove(id);
	await start('y 0 @0');
	expect(await Work.open(id)).toBeUndefined();
});

test('code that is read after a switch of profile is saved for the one who typed it', async () => {
	const work = await start();
	const own = savedCircuits.of(savedCircuits.address('').profile);
	const typing = type(work, 'qubit q;\nh q;');
	scopeRecordsTo(newId());
	await typing;
	await vi.waitFor(() => expect(work.editor.document.placements).toHaveLength(1));
	expect(await names()).toEqual([]);
	expect((await own.read(work.id))?.document.placements).toHaveLength(1);
});
