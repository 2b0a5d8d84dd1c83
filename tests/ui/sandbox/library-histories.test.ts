// Random histories of a library in two tabs. Each tab has its own copy of the app's modules, and the
// two share only the database and messages, which arrive when a command says so.
//
// Every gate and every text is given a number of its own. The model is then just the sets of numbers
// that have been on screen, and it knows nothing of when a version is made.
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { insertPlacement, removePlacement } from '$lib/circuit/document/edit.ts';
import { stepsUsed } from '$lib/circuit/document/edit-geometry.ts';
import { SWEEP } from '../../support/sweep.ts';

vi.mock('$app/navigation', () => ({ goto: async () => {} }));
vi.mock('$lib/ui/transfer/workers.ts', () => import('../transfer/same-thread-workers.ts'));

const channels = [];
let undelivered = [];
vi.stubGlobal(
	'BroadcastChannel',
	class {
		constructor() {
			channels.push(this);
		}
		postMessage(data) {
			for (const other of channels)
				if (other !== this) undelivered.push(() => other.onmessage({ data }));
		}
	}
);

async function loadApp() {
	vi.resetModules();
	return {
		...(await import('$lib/storage/health.svelte.ts')),
		...(await import('$lib/storage/outbox.ts')),
		...(await import('$lib/storage/record.ts')),
		...(await import('$lib/storage/records/circuit-history.ts')),
		...(await import('$lib/storage/records/library.ts')),
		...(await import('$lib/ui/controls/messages.svelte.ts')),
		...(await import('$lib/ui/library/collection.svelte.ts')),
		...(await import('$lib/ui/library/kinds.ts')),
		...(await import('$lib/ui/sandbox/open-in-sandbox.ts')),
		...(await import('$lib/ui/sandbox/work.svelte.ts')),
		...(await import('$lib/ui/transfer/code/code-session.svelte.ts')),
		...(await import('$lib/ui/transfer/code/typed-code.ts'))
	};
}
const apps = [await loadApp(), await loadApp()];
const pause = () => new Promise((resolve) => setTimeout(resolve, 2));

/** The numbers of the gates and of the text. */
const marksOf = ({ document, code }) => [
	...document.placements.map(({ params }) => `gate ${params[0]}`),
	...(code ? [`text ${/\d+/.exec(code.text)}`] : [])
];

/** The sandbox and the Library of one tab, wired as their screens wire them. */
class Tab {
	constructor(app) {
		this.app = app;
		this.library = new app.Collection(app.CIRCUITS);
	}

	async open(id?) {
		this.close();
		let work = id && (await this.app.Work.open(id));
		if (!work) await this.app.openBlank(true);
		this.work = work ??= await this.app.Work.open();
		this.session = new this.app.CodeSession(work.editor, {
			ontyping: (code) => work.noteTyping(code)
		});
		this.close = work.followOtherTabs();
	}

	close() {}

	get shown() {
		const { document } = this.work.editor;
		return marksOf({ document, code: this.app.codeOf(document) });
	}
}

async function settle({ tabs }) {
	for (const { app, work, session } of tabs) {
		await app.saveAll();
		session.follow(work.editor.document);
	}
	await pause();
	for (const { app, work } of tabs) await app.savedCircuits.read(work.id);
}

function record(model, tab) {
	model.seen.push({ id: tab.work.id, marks: tab.shown });
}

/** Everything that was on screen is whole in a circuit or a version, unless it awaits its Undo. */
async function expectNothingLost(model) {
	const [{ savedCircuits, contentOf }] = apps;
	const kept = (await savedCircuits.list())
		.flatMap(({ data }) => [data, ...(data.history ?? []).map(contentOf)])
		.map(marksOf);
	const lost = model.seen.filter(
		({ id, marks }) =>
			marks.length > 0 &&
			!model.deleted.some((deletion) => deletion.id === id) &&
			!kept.some((whole) => marks.every((mark) => whole.includes(mark)))
	);
	expect(lost).toEqual([]);
}

const EDITS = {
	place({ work: { editor } }, number) {
		const step = stepsUsed(editor.document);
		editor.apply(
			insertPlacement(editor.document, { step, gate: 'rz', qubits: [0], params: [number] })
		);
	},
	remove({ work: { editor } }, number) {
		const { length } = editor.document.placements;
		if (length > 0) editor.apply(removePlacement(editor.document, number % length));
	},
	clear: ({ work }) => work.editor.clear(),
	undo: ({ work }) => work.editor.undo(),
	redo: ({ work }) => work.editor.redo(),
	type: (tab, number) => type(tab, number, 'rz'),
	mistype: (tab, number) => type(tab, number, 'rzz z'),
	bringBack({ app, work }, number) {
		const version = work.history[number % work.history.length];
		if (version) work.restore(app.contentOf(version));
	}
};

function startTyping({ session }, number, gate) {
	session.beginTyping();
	session.type(`// Attempt ${number}\nqubit q;\n${gate}(${number}) q;`);
}

function type(tab, number, gate) {
	startTyping(tab, number, gate);
	tab.session.flush();
}

async function deliver(real) {
	await settle(real);
	for (const arrive of undelivered.splice(0)) arrive();
	await settle(real);
}

async function undoDeletion(model, real) {
	await model.deleted.pop()?.undo();
	await settle(real);
}

/** Each takes the model, the real thing, a tab, and two kinds of edit. */
const ACTIONS = {
	async edit(model, real, tab, [edit]) {
		EDITS[edit](tab, ++model.count);
		await settle(real);
		record(model, tab);
	},
	/** Neither write has reached the database when the other is made. */
	async editInBoth(model, real, _, edits) {
		for (const [at, tab] of real.tabs.entries()) EDITS[edits[at]](tab, ++model.count);
		await settle(real);
		for (const tab of real.tabs) record(model, tab);
	},
	/** The keys have not reached the canvas when word comes of the other tab's edit. */
	async typeWhileOtherEdits(model, real, tab, edits) {
		const other = real.tabs.find((one) => one !== tab);
		await ACTIONS.edit(model, real, other, edits);
		startTyping(tab, ++model.count, 'rz');
		model.seen.push({ id: tab.work.id, marks: [`text ${model.count}`] });
		await deliver(real);
		// The pane follows whatever that news did to the canvas.
		await settle(real);
		tab.session.flush();
		await settle(real);
		record(model, tab);
	},
	async typeAndLeave(model, real, tab) {
		startTyping(tab, ++model.count, 'rz');
		model.seen.push({ id: tab.work.id, marks: [`text ${model.count}`, `gate ${model.count}`] });
		tab.session.dispose();
		await vi.waitFor(() => expect(tab.shown).toContain(`gate ${model.count}`), { interval: 1 });
		await settle(real);
		await tab.open(tab.work.id);
	},
	async hearOfOtherTab(_, real) {
		await deliver(real);
		for (const { app, work, shown } of real.tabs) {
			const stored = await app.savedCircuits.read(work.id);
			if (stored) expect([work.name, shown]).toEqual([stored.name, marksOf(stored)]);
			else if (shown.length > 0) expect(work.isDeleted).toBe(true);
		}
	},
	async rename(model, real, tab) {
		const name = `Name ${++model.count}`;
		tab.work.rename(name);
		await settle(real);
		expect((await tab.app.savedCircuits.read(tab.work.id)).name).toBe(name);
	},
	reload: (_, __, tab) => tab.open(tab.work.id),
	startNew: (_, __, tab) => tab.open(),
	openSame: (_, { tabs }, tab) => tab.open(tabs.find((other) => other !== tab).work.id),
	async delete(model, real, tab) {
		const { app, library, work } = tab;
		const item = (await app.savedCircuits.list()).find(({ id }) => id === work.id);
		if (!item) return;
		await library.remove(item);
		model.deleted.push({ id: item.id, undo: app.messages.toasts.at(-1).action.run });
		await tab.open();
		await settle(real);
	},
	undoDeletion
};

const anyEdit = fc.constantFrom('place', 'place', ...Object.keys(EDITS));
const anyCommand = fc
	.tuple(
		fc.constantFrom(
			'edit',
			'edit',
			'edit',
			'edit',
			'editInBoth',
			'openSame',
			...Object.keys(ACTIONS)
		),
		fc.nat(1),
		fc.tuple(anyEdit, anyEdit)
	)
	.map(([action, at, edits]) => ({
		check: () => true,
		async run(model, real) {
			await ACTIONS[action](model, real, real.tabs[at], edits);
			await settle(real);
			await expectNothingLost(model);
		},
		toString: () => `${action}(tab ${at}, ${edits})`
	}));

test('no history of a library loses what was once on screen', async () => {
	let runs = 0;
	let clashes = 0;
	// Twenty commands cannot fill the history, whose bound has a test of its own.
	const histories = fc.commands([anyCommand], { maxCommands: 20, size: 'max' });
	const property = fc.asyncProperty(histories, async (commands) => {
		undelivered = [];
		runs++;
		for (const app of apps) app.scopeRecordsTo(`student${runs}`);
		const model = { count: 0, seen: [], deleted: [] };
		const real = { tabs: apps.map((app) => new Tab(app)) };
		try {
			await real.tabs[0].open();
			await real.tabs[1].open(real.tabs[0].work.id);
			await fc.asyncModelRun(() => ({ model, real }), commands);
			while (model.deleted.length > 0) await undoDeletion(model, real);
			await expectNothingLost(model);
			for (const { data } of await apps[0].savedCircuits.list()) {
				clashes += data.history?.filter(({ cause }) => cause === 'clash').length ?? 0;
			}
		} finally {
			for (const tab of real.tabs) tab.close();
		}
	});
	await fc.assert(property, { seed: 2026, numRuns: SWEEP ? 300 : 40 });
	expect(clashes).toBeGreaterThan(10);
});
