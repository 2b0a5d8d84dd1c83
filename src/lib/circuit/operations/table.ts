import { standardGates } from '../gates/standard.ts';
import { channels } from './channels.ts';
import { fourier } from './fourier.ts';
import { increment } from './increment.ts';
import { barrier, measure, postselections, reset } from './non-gates.ts';
import type { OperationRecord } from './record.ts';

/** Everything that a circuit can hold without defining it. */
export const operations: readonly OperationRecord[] = [
	...standardGates,
	fourier,
	increment,
	measure,
	reset,
	...postselections,
	barrier,
	...channels
];

const byName = new Map(operations.map((record) => [record.name, record]));

export function findOperation(name: string): OperationRecord | undefined {
	return byName.get(name);
}

export function takesWidth({ qubits, anyWidth }: OperationRecord, width: number): boolean {
	return anyWidth ? width >= qubits : width === qubits;
}
