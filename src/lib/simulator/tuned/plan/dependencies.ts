import { lowestOf } from '../../renumber.ts';
import type { PlannedOperation } from './operation.ts';

export interface PendingOperation {
	readonly operation: PlannedOperation;
	/** Its place in the circuit. */
	readonly order: number;
	/** The later tasks that do not commute with it, earliest first. */
	readonly next: PendingOperation[];
	/** How many earlier tasks it still waits for. */
	blockers: number;
}

/** Links each operation to the nearest ones before it that it does not commute with. */
export function tasksOf(
	operations: readonly PlannedOperation[],
	numQubits: number
): PendingOperation[] {
	const lastMover = Array<PendingOperation | undefined>(numQubits);
	const readersSince = Array.from({ length: numQubits }, (): PendingOperation[] => []);
	return operations.map((operation, order) => {
		const task: PendingOperation = { operation, order, next: [], blockers: 0 };
		for (let rest = operation.reach; rest !== 0; rest &= rest - 1) {
			const qubit = lowestOf(rest);
			link(lastMover[qubit], task);
			if (operation.moves & (1 << qubit)) {
				for (const reader of readersSince[qubit]) link(reader, task);
				readersSince[qubit] = [];
				lastMover[qubit] = task;
			} else readersSince[qubit].push(task);
		}
		return task;
	});
}

function link(earlier: PendingOperation | undefined, later: PendingOperation): void {
	if (!earlier) return;
	earlier.next.push(later);
	later.blockers++;
}
