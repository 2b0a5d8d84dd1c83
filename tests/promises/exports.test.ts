// Outside programs import these names. Add to each list; never remove an entry.
import { expect, test } from 'vitest';
import * as course from '../../src/lib/course/index.ts';
import * as library from '../../src/lib/index.ts';

const LIBRARY = `
	QuantumError Matrix Statevector nearestUnitary
	Circuit Gate AnnotatedGate UGate UnitaryGate SingleQubitUnitary StatePreparation
	Parameter standardGate block
	simulate outcomeProbabilities sample keptFraction densityMatrix expectationValue NoiseModel
	depolarizingError pauliError amplitudeDampingError phaseDampingError thermalRelaxationError krausError
	synthesize synthesizeState compile Target UnitarySynthesisPlugin registerPlugin pluginNames
	readCircuit readMatrix readState writeCircuit
	checkSolution`;

test.each([
	['gatewright', library, LIBRARY],
	['gatewright/course', course, 'levels grade nextStep']
])('%s exports every released name, and no other', (_, entry, names) => {
	expect(Object.keys(entry).sort()).toEqual(names.trim().split(/\s+/).sort());
});
