import { cleanup, render, screen, within } from '@testing-library/svelte';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { UNPLAYED } from '$lib/course/progress.ts';
import { newId } from '$lib/storage/ids.ts';
import { saveAll } from '$lib/storage/outbox.ts';
import { profiles } from '$lib/storage/profiles.svelte.ts';
import { draftRecords, keepBoth } from '$lib/storage/records/draft.ts';
import { progressRecords } from '$lib/storage/records/progress.ts';
import { messages } from '$lib/ui/controls/messages.svelte.ts';
import { LevelSession } from '$lib/ui/learn/level-session.svelte.ts';
import LevelPlayer from '$lib/ui/learn/LevelPlayer.svelte';
import { drawn, written } from '../../circuit/document/drawn-circuits.ts';
import { cell, press, tapGate } from '../editor/driver.ts';

/** The worker answers once `gate` is open. Like the real one, it drops a call that is replaced. */
const worker = vi.hoisted(() => ({ gate: Promise.resolve() }));
vi.mock('$lib/worker/engine-worker.ts', () => ({
	EngineWorker: class {
		newest;
		async call(method, ...args) {
			const service = await import('$lib/worker/services/level.ts');
			await worker.gate;
			return service[method](...args);
		}
		async latest(...question) {
			const call = (this.newest = this.call(...question));
			await call;
			return call === this.newest ? call : undefined;
		}
	}
}));
vi.mock('$lib/ui/learn/CoachSlot.svelte', () => ({ default() {} }));
const router = vi.hoisted(() => ({ leave: undefined }));
vi.mock('$app/navigation', () => ({ onNavigate: (wait) => (router.leave = wait) }));

const SWAP = drawn('cx 0 1 @0; cx 1 0 @1; cx 0 1 @2', 2);
const open = (id: string) => LevelSession.open({ kind: 'course', id }, key);
let key: string;

async function play(id: string) {
	cleanup();
	render(LevelPlayer, { source: { kind: 'course', id }, workKey: key, eyebrow: '' });
	return screen.findByRole('status');
}
const gatesShown = () =>
	[...document.querySelectorAll('[role=gridcell]')]
		.map(({ ariaLabel }) => ariaLabel)
		.filter((name) => !name.endsWith('empty'));
const offer = (label: string) => messages.toasts.find(({ action }) => action?.label === label);

/** Reports a save to the sessions of this tab, as another tab would. */
async function saveInOtherTab(answer) {
	await draftRecords.write(key, { answer, edit: newId(), editedAt: Date.now() });
	const channel = new BroadcastChannel('gatewright-records');
	channel.postMessage(`${profiles.current.id}/draft/${key}`);
	channel.close();
	await expect.poll(() => offer('Keep mine')).toBeDefined();
}

await profiles.start();
beforeEach(() => {
	key = newId();
	messages.toasts = [];
});

describe('starting again', () => {
	test('brings back a starting circuit that was cleared on an earlier visit, and can be undone', async () => {
		await play('mend-the-chain');
		const start = gatesShown();
		expect(screen.queryByRole('button', { name: 'Start again' })).toBeNull();
		await press('Clear');
		await play('mend-the-chain');
		expect(screen.getByText(/This level begins with a circuit/)).toBeVisible();
		await press('Start again');
		expect(gatesShown()).toEqual(start);
		expect(screen.getByRole('heading', { level: 1 })).toHaveFocus();
		expect(offer('Undo')).toBeUndefined();
		await press('Undo');
		expect(gatesShown()).toEqual([]);
	});

	test('a cleared starting circuit is offered beside its empty wires', async () => {
		await play('mend-the-chain');
		const start = gatesShown();
		await press('Clear');
		await press('Bring it back');
		expect(gatesShown()).toEqual(start);
		expect(cell(0, 1)).toHaveFocus();
	});

	test.each(['Start again', 'Clear'])('what “%s” took can be had back later', async (button) => {
		await play('swap');
		await tapGate('CNOT', 1, 0, 1);
		await tapGate('CNOT', 2, 1, 0);
		await press(button);
		await play('swap');
		await press('Earlier answers');
		await press('Bring back');
		expect(cell(0, 2)).toHaveAccessibleName(/control q1 and target q0/);
	});

	test('empties a prediction, and offers it back', async () => {
		const session = await open('follow-the-bits');
		const guess = { outputs: [session.graded.verdict.rows[0].input] };
		session.predict(guess);
		session.startAgain();
		expect(session.answer).toEqual({ outputs: [] });
		offer('Undo').action.run();
		expect(session.answer).toEqual(guess);
	});

	test('leaves the solution one tap away, and focus goes to its card', async () => {
		await draftRecords.write(key, { answer: SWAP });
		const verdict = await play('swap');
		await press('Start again');
		await press('My best answer');
		expect(await screen.findByRole('heading', { name: 'Solved!' })).toHaveFocus();
		expect(verdict).toHaveTextContent('4 of 4 rows match');
	});

	test('fetching a solution that the coach gave earns no star for solving it unaided', async () => {
		const session = await open('swap');
		session.noteHelp('solution');
		session.editor.apply(SWAP);
		await session.checking;
		session.playAgain();
		await session.checking;
		session.replace(session.best);
		await session.checking;
		expect(session.progress.best.unaided).toBe(false);
	});
});

describe('two tabs', () => {
	test('“Keep mine” keeps a prediction, and the other stays among the earlier answers', async () => {
		const session = await open('follow-the-bits');
		const leave = session.attach();
		const { input } = session.graded.verdict.rows[0];
		const [mine, theirs] = [{ outputs: [input] }, { outputs: [input.map(() => [0.5, 0])] }];
		session.predict(mine);
		await saveInOtherTab(theirs);
		expect(session.answer).toEqual(theirs);
		offer('Keep mine').action.run();
		expect(session.answer).toEqual(mine);
		expect(await draftRecords.read(key)).toMatchObject({
			answer: mine,
			earlier: [{ answer: theirs }]
		});
		leave();
	});

	test('that edit before either hears of the other both keep their circuit', async () => {
		const [first, second] = [await open('swap'), await open('swap')];
		first.editor.apply(drawn('cx 0 1 @0', 2));
		second.editor.apply(drawn('cx 1 0 @0', 2));
		second.editor.apply(drawn('cx 1 0 @0; cx 1 0 @1', 2));
		await saveAll();
		const later = await open('swap');
		expect(written(later.answer)).toBe('cx 1 0 @0; cx 1 0 @1');
		expect(later.earlier.map(({ answer }) => written(answer))).toEqual(['cx 0 1 @0']);
	});

	test('joining two drafts again changes nothing', () => {
		const other = { answer: drawn('cx 0 1 @0', 2), editedAt: 1 };
		const once = keepBoth({ answer: SWAP, editedAt: 2 }, other);
		expect(once.earlier).toEqual([other]);
		expect(keepBoth(once, other)).toEqual(once);
		expect(keepBoth(once, once)).toEqual(once);
	});
});

describe('progress', () => {
	test('has the last edit’s mark before the next screen opens', async () => {
		await play('flip');
		let release;
		worker.gate = new Promise((resolve) => (release = resolve));
		await tapGate('X', 1, 0);
		const opened = router.leave().then(() => progressRecords.read(key));
		setTimeout(release, 50);
		expect((await opened).best).toBeDefined();
	});

	test('has a solution that was left before its verdict came', async () => {
		const session = await open('swap');
		const leave = session.attach();
		let release;
		worker.gate = new Promise((resolve) => (release = resolve));
		session.editor.apply(SWAP);
		leave();
		void LevelSession.open({ kind: 'course', id: 'flip' });
		release();
		await expect.poll(async () => (await progressRecords.read(key))?.best?.answer).toEqual(SWAP);
	});

	test('takes a new solution in place of a cheaper one that the exercise has stopped accepting', async () => {
		const best = {
			answer: drawn('cx 0 1 @0', 2),
			cost: 1,
			solvedAt: 5,
			unaided: true,
			atPar: true
		};
		await progressRecords.write(key, { ...UNPLAYED, best });
		(await open('swap')).editor.apply(SWAP);
		await expect
			.poll(async () => (await progressRecords.read(key)).best)
			.toEqual({ ...best, answer: SWAP, cost: 3 });
	});
});

describe('the table', () => {
	async function playSolution(id: string, change = (solution) => solution) {
		await draftRecords.write(key, { answer: change((await open(id)).view.solution) });
		return play(id);
	}

	test('counts one row in the singular', async () => {
		expect(await playSolution('bell')).toHaveTextContent('1 of 1 row matches');
	});

	test('invites a tap on a row only where there is another to follow', async () => {
		await play('swap');
		expect(screen.getByText(/Tap a row/)).toBeInTheDocument();
		await play('coin');
		expect(screen.queryByText(/Tap a row/)).toBeNull();
	});

	test('names the wrong reading that beats the one asked for', async () => {
		await playSolution('best-guess', (solution) => ({
			...solution,
			placements: solution.placements.map((gate) => ({ ...gate, params: gate.params && [Math.PI] }))
		}));
		expect(screen.getByRole('table')).toHaveTextContent(/0 comes up 0% of the time.*reads 1/);
	});

	test('shows the odds asked for, and no cross in a row that meets them', async () => {
		await playSolution('superposition-or-mixture');
		const table = screen.getByRole('table');
		expect(table).toHaveTextContent(/50% of the time/);
		expect(within(table).queryByRole('img', { name: 'wrong' })).toBeNull();
	});

	test('says by how much the odds fall short', async () => {
		const { solution } = (await open('grover-3')).view;
		const { placements } = solution;
		// Each round is two boxes: the oracle, then the diffusion.
		const boxes = placements.filter(({ gate }) => solution.customGates?.[gate]?.kind === 'opaque');
		const measures = placements.filter(({ clbits }) => clbits);
		const oneRound = [...placements.filter(({ step }) => step < boxes[2].step), ...measures];
		await playSolution('grover-3', () => ({ ...solution, placements: oneRound }));
		// sin²(3·asin(1/√8)) = 25/32
		expect(screen.getByRole('table')).toHaveTextContent(/78\.1% of the time, short of 90%/);
		// The seven other readings of each row are no news.
		expect(screen.getByRole('table')).not.toHaveTextContent('3.1%');
	});
});
