import { Circuit } from '../../circuit/model.ts';
import { QuantumError } from '../../errors.ts';
import { tr } from '../../language/translate.ts';
import type { Matrix } from '../../math/matrix.ts';
import type { Stage } from '../../synthesis/stage.ts';
import { lowest } from '../../synthesis/subsets.ts';
import type { CompileSettings } from '../options.ts';
import { isPlaced } from '../passes/placement.ts';
import { countPairs } from '../passes/program.ts';
import { neverWorse } from '../plugins/never-worse.ts';
import { findPlugin, isBuiltIn, isExact } from '../plugins/registry.ts';
import {
	cliffordTCircuit,
	constructedCircuits,
	hasCliffordT,
	MAX_APPROXIMATED_QUBITS
} from './constructions.ts';
import { obstacleTo } from './obstacles.ts';
import { searchStretches, searchWhole } from './searching.ts';
import { isPlain, orRefusal, polished, type Task } from './task.ts';

/** The usual way's share of the progress, where a search may follow. */
const USUAL_SHARE = 0.5;

/** The task in the basis: the usual way if that works, and else, or for the fewest gates, by any. */
export function inBasis(task: Task, given: CompileSettings): Circuit {
	const isForGates = given.objective === 'gates';
	if (!isForGates && given.basis.isComplete) return neverWorse(given, task.build);
	const stages: Stage[] = [];
	const usual = orRefusal('invalid-basis', () => {
		// Fitting lowers the CNOTs, at the price of odd angles on every wire.
		const plugin = isForGates && isExact(given.plugin) ? findPlugin('default') : given.plugin;
		const onProgress = (share: number): void => given.onProgress?.(share * USUAL_SHARE);
		const onTrace = (stage: Stage): void => void stages.push(stage);
		return neverWorse({ ...given, plugin, onProgress, onTrace }, task.build);
	});
	// A search cannot tell how long it will take, but it can be cancelled.
	const onProgress = (): void => given.onProgress?.(USUAL_SHARE);
	const isDone = !isForGates && !(usual instanceof QuantumError);
	const result = isDone
		? usual
		: byAnyWay(task, usual, { ...given, onProgress, onTrace: undefined });
	if (result === usual) for (const stage of stages) given.onTrace?.(stage);
	given.onProgress?.(1);
	return asWritten(result, task.written);
}

function byAnyWay(task: Task, usual: Circuit | QuantumError, settings: CompileSettings): Circuit {
	const { basis, objective, plugin } = settings;
	const goal = task.goal();
	if (usual instanceof QuantumError) {
		if (!goal || !isBuiltIn(plugin)) throw usual;
		requireNoObstacle(goal, settings);
	}
	const candidates = [
		...(usual instanceof QuantumError ? [] : [usual]),
		...(task.written && isReady(task.written, settings)
			? [Object.assign(task.written.copy(), { metadata: {} })]
			: []),
		...(goal && !basis.isComplete ? constructedCircuits(goal, settings) : [])
	];
	const costOf = ({ instructions }: Circuit): number =>
		objective === 'gates' ? instructions.length : countPairs(instructions);
	const known = candidates.length > 0 ? lowest(candidates, costOf) : undefined;
	const fits = goal && (!known || 2 ** known.numQubits === goal.rows);
	const found = fits ? searchWhole(goal, settings, known) : known;
	if (found && known && costOf(known) < costOf(found)) return known;
	const circuit = found ?? approximated(task, goal, usual, settings);
	if (objective !== 'gates' || circuit.metadata.optimal) return circuit;
	const shortened = searchStretches(circuit, settings);
	shortened.metadata.optimal = false;
	return shortened;
}

function requireNoObstacle(goal: Matrix, { basis, device, tolerance }: CompileSettings): void {
	const reason = obstacleTo(goal, device.basisGates, polished(goal, tolerance).slack);
	if (!reason) return;
	throw basis.refusal((basis) =>
		[tr('The basis {basis} cannot express this.', { basis }), reason].join(' ')
	);
}

/** The last resort. A written circuit's own refusal names the gate that is in the way. */
function approximated(
	task: Task,
	goal: Matrix | undefined,
	refusal: unknown,
	settings: CompileSettings
): Circuit {
	if (!goal) throw refusal;
	const { basis } = settings;
	const numQubits = Math.log2(goal.rows);
	const isUniversal = hasCliffordT(settings, numQubits);
	if (isUniversal && numQubits <= MAX_APPROXIMATED_QUBITS) {
		const circuit = orRefusal('invalid-basis', () => cliffordTCircuit(task, goal, settings));
		if (circuit instanceof Circuit) return circuit;
		throw task.written ? refusal : circuit;
	}
	if (task.written || (numQubits > 1 && basis.cnotCost === Infinity)) throw refusal;
	throw basis.refusal((basis) =>
		isUniversal
			? tr(
					'The basis {basis} cannot express this exactly, as far as the search can tell, and only up to {most} qubits are approximated. Add rotations such as ry and rz.',
					{ basis, most: MAX_APPROXIMATED_QUBITS }
				)
			: tr(
					'The basis {basis} cannot express this, as far as the search can tell. With rotations about two axes, such as ry and rz, it could; with h, t and a tolerance it could come close.',
					{ basis }
				)
	);
}

function isReady({ instructions }: Circuit, settings: CompileSettings): boolean {
	return instructions.every(
		(step) => isPlain(step) && settings.basis.includes(step.operation) && isPlaced(step, settings)
	);
}

/** With the name and the classical bits of the circuit that it stands for. */
function asWritten(result: Circuit, written: Circuit | undefined): Circuit {
	if (!written || (result.name === written.name && result.numClbits === written.numClbits))
		return result;
	const named = new Circuit(result.numQubits, written.numClbits, { name: written.name });
	return Object.assign(named.compose(result), { metadata: result.metadata });
}
