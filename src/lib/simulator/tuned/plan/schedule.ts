import { lowestOf } from '../../renumber.ts';
import { tasksOf } from './dependencies.ts';
import type { PendingOperation } from './dependencies.ts';
import type { PlannedOperation } from './operation.ts';
import type { PassWriter } from './passes.ts';

/**
 * Orders operations so that the state stays small for as long as possible and each sweep does as
 * much as it can: every ready rotation, then every ready phase at once, and a further qubit only
 * when nothing else can run.
 */
export function schedule(
	operations: readonly PlannedOperation[],
	numQubits: number,
	writer: PassWriter
): void {
	const everyQubit = (1 << numQubits) - 1;
	const fits = ({ operation }: PendingOperation): boolean =>
		(operation.reach & ~writer.joined) === 0;
	let movers: PendingOperation[] = [];
	let phases: PendingOperation[] = [];
	let outside: PendingOperation[] = [];
	const offer = (task: PendingOperation): void => {
		if (!fits(task)) outside.push(task);
		else (task.operation.moves ? movers : phases).push(task);
	};
	const run = (tasks: PendingOperation[]): void => {
		writer.write(tasks.map((task) => task.operation));
		for (const task of tasks) for (const next of task.next) if (--next.blockers === 0) offer(next);
	};

	for (const task of tasksOf(operations, numQubits)) if (task.blockers === 0) offer(task);
	while (movers.length > 0 || phases.length > 0 || writer.joined !== everyQubit) {
		let taken: PendingOperation[];
		if (movers.length > 0) {
			[taken, movers] = [movers, []];
			run(taken);
		} else if (writer.joined === everyQubit || phases.some((task) => task.next.some(fits))) {
			[taken, phases] = [phases, []];
			run(taken);
		} else {
			writer.join(lowestOf((mostUrgent(outside)?.operation.reach ?? everyQubit) & ~writer.joined));
			[taken, outside] = [outside, []];
			taken.forEach(offer);
		}
	}
}

/** A phase can wait, so it is only as urgent as the first task that it holds up. */
function mostUrgent(tasks: readonly PendingOperation[]): PendingOperation | undefined {
	const due = (task: PendingOperation): number =>
		task.operation.moves ? task.order : (task.next[0]?.order ?? Infinity);
	let best: PendingOperation | undefined;
	for (const task of tasks) if (!best || due(task) < due(best)) best = task;
	return best;
}
