import { standardGate } from '../../circuit/model.ts';
import { tr } from '../../language/translate.ts';
import { isBackwards } from './placement.ts';
import { isOpenCnot, step, stepsOn, type Compilation, type PassStep } from './program.ts';

/** Writes each CNOT with the device's own two-qubit gate, the right way round for its link. */
export function useEntanglers(
	steps: readonly PassStep[],
	{ settings, phase }: Compilation
): PassStep[] {
	const { basis } = settings;
	const needsRy = basis.has('ry') && !basis.canWrite(standardGate('h'));
	const cnot = (qubits: readonly number[]): PassStep[] => {
		if (basis.has('cx')) return [step('cx', ...qubits)];
		phase.addPhase(basis.cnot.globalPhase);
		const written = stepsOn(basis.cnot, qubits);
		if (
			written.every(
				(one) => one.qubits.length < 2 || settings.graph.allows(one.qubits[0], one.qubits[1])
			)
		)
			return written;
		throw basis.refusal((basis) =>
			tr(
				'The basis {basis} cannot express a CNOT on the link {link}. Its decomposition runs against the link.',
				{ basis, link: qubits.join() }
			)
		);
	};
	return steps.flatMap((one) => {
		if (!isOpenCnot(one)) return one;
		if (!isBackwards(one.qubits, settings))
			return basis.includes(one.operation) ? one : cnot(one.qubits);
		const [before, after] = reversal(one.qubits, needsRy);
		return [...before, ...cnot([...one.qubits].reverse()), ...after];
	});
}

/** The gates before and after a CNOT that trade its control and target: H, or failing that Ry. */
function reversal(
	[control, target]: readonly number[],
	needsRy: boolean
): [PassStep[], PassStep[]] {
	const hadamards = [step('h', control), step('h', target)];
	if (!needsRy) return [hadamards, hadamards];
	const turns = (angle: number): PassStep[] => [
		{ operation: standardGate('ry', [angle]), qubits: [control] },
		{ operation: standardGate('ry', [-angle]), qubits: [target] }
	];
	return [turns(Math.PI / 2), turns(-Math.PI / 2)];
}
