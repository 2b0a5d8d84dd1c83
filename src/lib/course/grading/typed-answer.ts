// A circuit that was typed as a program is held to what the level's editor lets a student build.
import { layOutSteps, type Unplaced } from '../../circuit/document/layout.ts';
import type { CircuitDocument } from '../../circuit/document/types.ts';
import { isMeasurement, isPassive } from '../../circuit/operations/kinds.ts';
import { QuantumError } from '../../errors.ts';
import { tr } from '../../language/translate.ts';
import type { Level } from '../model/level.ts';
import { widthMismatch } from '../model/rule-sentences.ts';
import { matchLocked } from './locked.ts';
import { brokenCaps, faultOf, missingLocked } from './rules.ts';

/** The part of a level that says what may be built. */
export type LevelTerms = Pick<Level, 'toolbox' | 'rules' | 'start'>;

/** The answer that `typed` stands for. What the canvas would refuse is a QuantumError. */
export function typedAnswer(level: LevelTerms, typed: CircuitDocument): CircuitDocument {
	const { rules, start } = level;
	if (typed.numQubits !== start.numQubits) refuse(widthMismatch(typed.numQubits, start.numQubits));
	const found = matchLocked(rules, typed.placements);
	const gates = typed.placements.flatMap((placement, at): Unplaced | [] => {
		const gate: Unplaced & { step?: number } = { ...placement };
		delete gate.step;
		if (found.includes(at)) return { ...gate, locked: true };
		return isPassive(gate) ? [] : gate;
	});
	const own = gates.filter(({ locked }) => !locked);
	for (const gate of own) {
		const [wire] = gate.qubits;
		if (isMeasurement(gate) && level.toolbox.includes(gate.gate) && gate.clbits?.[0] !== wire)
			refuse(tr('In a level, {wire} is measured into bit {bit}.', { wire: `q${wire}`, bit: wire }));
		refuse(faultOf(level, gate)?.message);
	}
	refuse(missingLocked(level, typed.placements).at(0)?.message);
	// The canvas lets a circuit grow too deep, and the verdict then says so.
	refuse(brokenCaps(level, own).find(({ subject }) => subject !== 'depth')?.message);
	return {
		...start,
		numClbits: Math.max(start.numClbits, typed.numClbits),
		placements: layOutSteps(gates, start.numQubits)
	};
}

function refuse(reason: string | undefined): void {
	if (reason) throw new QuantumError('invalid-circuit', reason);
}
