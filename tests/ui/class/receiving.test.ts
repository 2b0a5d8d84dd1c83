import { beforeEach, expect, test, vi } from 'vitest';
import { identify, newestOf } from '$lib/classroom/roster/identify.ts';
import { EMPTY_ROSTER } from '$lib/classroom/roster/roster.ts';
import { profiles } from '$lib/storage/profiles.svelte.ts';
import { collectedRecords, receivedRecords } from '$lib/storage/records/classroom.ts';
import { fileParcel } from '$lib/ui/class/receive/file-parcel.ts';
import { openReceived } from '$lib/ui/class/student/received.ts';
import { readCollected } from '$lib/ui/class/teacher/collected.ts';
import { teach } from '$lib/ui/class/teacher/taught.ts';
import { assignment, handIn } from '../../classroom/examples.ts';

vi.mock('$lib/storage/other-tabs.ts');

const arrive = (fields = {}) => fileParcel({ kind: 'hand-in', handIn: handIn(fields) });
const newest = async () =>
	identify([...(await readCollected(assignment.id)).keys()], EMPTY_ROSTER).map(newestOf);
const become = async (name: string) => profiles.switchTo(await profiles.add(name));

beforeEach(() => become('Someone'));

test('a hand-in is refused by a profile that did not set its assignment', async () => {
	expect(await arrive()).toMatchObject({ tone: 'bad', text: expect.stringContaining('Week 3') });
	expect(await collectedRecords.list()).toEqual([]);
});

test('the teacher is told of a repeat and of an older copy, and the newest counts', async () => {
	await teach(assignment);
	const texts = [];
	for (const sentAt of [5, 5, 7, 6]) texts.push((await arrive({ sentAt })).text);
	expect(texts).toEqual(
		[/handed in\./, /already/, /again/, /older/].map((text) => expect.stringMatching(text))
	);
	expect(await newest()).toMatchObject([{ sentAt: 7 }]);
});

test('a fuller name is the same student, but a namesake and a borrowed profile are not', async () => {
	await teach(assignment);
	await arrive({ sentAt: 1 });
	await arrive({ sentAt: 2, name: 'García, Ana' });
	await arrive({ student: 'other' });
	expect((await arrive({ sentAt: 3, name: 'Bo' })).text).toMatch(/Bo .* same profile as Ana/);
	expect((await newest()).map(({ name }) => name)).toEqual(['García, Ana', 'Bo', 'Ana']);
});

test('an old copy of an assignment does not undo a revision', async () => {
	const revision = { ...assignment, title: 'Revised', revisedAt: assignment.revisedAt + 1 };
	for (const copy of [assignment, revision, assignment]) {
		await fileParcel({ kind: 'assignment', assignment: copy });
	}
	expect((await receivedRecords.read(assignment.id))?.assignment).toEqual(revision);
});

test('one scan serves every profile of a tablet, each as a student of their own', async () => {
	await fileParcel({ kind: 'assignment', assignment: { ...assignment, id: 'shared' } });
	const first = await openReceived('shared');
	await become('Ben');
	const second = await openReceived('shared');
	expect(second?.assignment).toEqual(first?.assignment);
	expect(second?.student).not.toBe(first?.student);
});
