import { placementsIn, stepsUsed } from '../../circuit/document/edit-geometry.ts';
import type { CircuitDocument } from '../../circuit/document/types.ts';
import { range } from '../../math/bits.ts';
import { bitAt } from '../../simulator/branching/branch.ts';
import { followPaths, type Path } from '../../simulator/branching/paths.ts';
import { supportOf } from '../goals/kinds.ts';
import type { Level } from '../model/level.ts';
import { evaluate } from './evaluate.ts';
import { amplitudesOf, startingFrom, stepsOf } from './run.ts';
import { blochVector } from './subsystem.ts';
import type { TraceFrame, Verdict } from './verdict.ts';

function frameOf(path: Path, step: number, numQubits: number): TraceFrame {
	const amplitudes = amplitudesOf(path);
	return {
		step,
		amplitudes,
		chance: path.weight,
		bloch: range(numQubits).map((wire) => blochVector(amplitudes, wire)),
		readings: range(numQubits)
			.filter((bit) => bitAt(path.written, bit))
			.map((bit) => ({ bit, value: bitAt(path.bits, bit) }))
	};
}

/**
 * Follows one row of the circuit's verdict: a frame for its input, then one after each step. The
 * frames stop before a step that cannot be run.
 */
export function trace(
	level: Level,
	document: CircuitDocument,
	row: number,
	{ rows, angles }: Verdict = evaluate(level, document)
): TraceFrame[] {
	if (!rows[row]) throw new RangeError(`The table has no row ${row + 1}.`);
	const { start, numQubits } = level;
	const { input, results = '' } = rows[row];
	const boxes = supportOf(level).experiments?.[row].boxes;
	const setting = { ...start, angles: angles?.values ?? start.parameters, boxes };
	let path = startingFrom(input);
	const frames = [frameOf(path, -1, numQubits)];
	for (const column of range(stepsUsed(document))) {
		const steps = stepsOf(placementsIn(document, column), setting);
		if (!steps) break;
		const paths = followPaths(steps, path);
		path = paths.find((next) => results.startsWith(next.results)) ?? paths[0];
		frames.push(frameOf(path, column, numQubits));
	}
	return frames;
}
