import { listCircuit } from '../../circuit/model.ts';
import { cliffordTGates } from '../../synthesis/clifford-t/clifford-t.ts';
import type { UnitarySynthesisPlugin } from './plugin.ts';

/** One qubit in H, S and T, with the fewest T gates. The compiler measures and states the error. */
export const cliffordTPlugin: UnitarySynthesisPlugin = {
	minQubits: 1,
	maxQubits: 1,
	run(unitary, { tolerance, onProgress, onTrace }) {
		const synthesis = cliffordTGates(unitary, { tolerance, onProgress });
		onTrace?.(synthesis.trace);
		return listCircuit(1, synthesis);
	}
};
