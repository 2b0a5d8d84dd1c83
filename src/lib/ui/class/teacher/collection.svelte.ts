import { titleOf, type Assignment } from '$lib/classroom/assignment.ts';
import type { HandIn } from '$lib/classroom/hand-in.ts';
import type { Mark } from '$lib/classroom/report/mark.ts';
import type { MarkedHandIn } from '$lib/classroom/report/students.ts';
import { newestOf, type Sender } from '$lib/classroom/roster/identify.ts';
import { messageOf } from '$lib/errors.ts';
import { collectedRecords, taughtRecords } from '$lib/storage/records/classroom.ts';
import { discard } from '../../bin/discard.ts';
import { classEngine } from '../engine.ts';
import { readCollected } from './collected.ts';

const signatureOf = ({ student, otherIds, work }: HandIn): string =>
	JSON.stringify([student, otherIds, work]);

/** The hand-ins of one assignment, marked on this device. */
export class Collection {
	/** In order of first arrival; undefined until they have been marked. */
	marked = $state.raw<MarkedHandIn[]>();
	/** From 0 to 1 while the worker is marking. */
	progress = $state<number>();
	problem = $state<string>();

	readonly assignment: Assignment;
	// eslint-disable-next-line svelte/prefer-svelte-reactivity -- a cache, which nothing is drawn from
	readonly #known = new Map<string, Mark[]>();
	#recordIds?: ReadonlyMap<HandIn, string>;
	#latestRun = 0;

	constructor(assignment: Assignment) {
		this.assignment = assignment;
	}

	/** Loads the hand-ins, and follows other tabs. Returns the way to stop. */
	watch(): () => void {
		void this.refresh();
		const stop = collectedRecords.watchList(() => void this.refresh());
		return () => {
			stop();
			this.#latestRun++;
		};
	}

	/** Reads the hand-ins again, and marks those that are new or have changed. */
	async refresh(): Promise<void> {
		const run = ++this.#latestRun;
		const records = await readCollected(this.assignment.id);
		if (run !== this.#latestRun) return;
		const handIns = [...records.keys()];
		const problem = await this.#mark(handIns).catch(messageOf);
		if (run !== this.#latestRun) return;
		this.#recordIds = records;
		this.progress = undefined;
		this.problem = problem ?? undefined;
		this.marked = handIns.flatMap((handIn) => {
			const marks = this.#known.get(signatureOf(handIn));
			return marks ? { handIn, marks } : [];
		});
	}

	/** Moves all of a sender's hand-ins to the bin. */
	async remove(sender: Sender): Promise<void> {
		const ids = sender.handIns.flatMap((handIn) => this.#recordIds?.get(handIn) ?? []);
		await discard({
			what: 'hand-in',
			title: `${newestOf(sender).name}, ${titleOf(this.assignment)}`,
			parts: ids.map((id) => ({ records: collectedRecords, id })),
			inside: { records: taughtRecords, id: this.assignment.id }
		});
		await this.refresh();
	}

	async #mark(handIns: HandIn[]): Promise<void> {
		const unmarked = handIns.filter((handIn) => !this.#known.has(signatureOf(handIn)));
		if (unmarked.length === 0) return;
		this.progress = 0;
		const marks = await classEngine.latest('markHandIns', this.assignment, unmarked, (fraction) => {
			this.progress = fraction;
		});
		marks?.forEach((each, index) => this.#known.set(signatureOf(unmarked[index]), each));
	}
}
