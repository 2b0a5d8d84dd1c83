import type { MatrixGate } from '../../program.ts';
import { costOfPasses } from './cost.ts';
import { Fuser } from './fuse.ts';
import { denseOf } from './operation.ts';
import type { Pass } from './operation.ts';
import { PassWriter } from './passes.ts';
import { foldFlippedPhases } from './patterns.ts';
import { relabelSwaps } from './relabel.ts';
import { schedule } from './schedule.ts';

/**
 * The sweeps that equal `gates`, global phase included. With `fromZero` they build the state out
 * of the single amplitude 1; otherwise they act on any state of the full width.
 */
export function plan(gates: readonly MatrixGate[], numQubits: number, fromZero: boolean): Pass[] {
	const relabelled = relabelSwaps(gates, numQubits);
	const fuser = new Fuser(numQubits, fromZero);
	for (const gate of foldFlippedPhases(relabelled.gates)) fuser.add(gate);
	fuser.finish();
	const joined = fromZero ? 0 : (1 << numQubits) - 1;
	const writer = new PassWriter(joined, fuser.startStates, fuser.factor);
	const setup = fromZero ? [] : relabelled.setup;
	schedule([...setup, ...fuser.operations], numQubits, writer);
	const passes = writer.finish();
	if (fromZero) return passes;
	// Splitting gates is faster only when their parts share sweeps, which a short list may not allow.
	const plain = gates.map((gate): Pass => ({ ...denseOf(gate), width: numQubits }));
	return costOfPasses(plain) < costOfPasses(passes) ? plain : passes;
}
