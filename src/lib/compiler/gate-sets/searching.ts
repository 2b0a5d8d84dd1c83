// The search for the fewest gates, on a device's own gates and links.
import { findGate } from '../../circuit/gates/standard.ts';
import { Circuit, listCircuit, standardGate, type Instruction } from '../../circuit/model.ts';
import { addGateList } from '../../circuit/model/bodies.ts';
import { range } from '../../math/bits.ts';
import type { Matrix } from '../../math/matrix.ts';
import type { ListedGate } from '../../synthesis/gate-list.ts';
import { DEFAULT_TOLERANCE } from '../../synthesis/options.ts';
import { fewestGates, type SearchBudget } from '../../synthesis/search/fewest-gates.ts';
import { Quest } from '../../synthesis/search/quest.ts';
import { wireChoices } from '../../synthesis/subsets.ts';
import { phaseBetween } from '../basis/up-to-phase.ts';
import type { CompileSettings } from '../options.ts';
import { isPlaced } from '../passes/placement.ts';
import { isPlain, polished, withPhaseOf } from './task.ts';

/** On more, the gates have so many places that a search reaches only two or three of them. */
const MAX_SEARCHED_QUBITS = 5;

/** For a whole input: some tenths of a second, or some seconds. */
const BUDGETS = {
	fast: { meeting: 250_000, fitting: 4e7 },
	best: { meeting: 2_000_000, fitting: 6e8 }
};

/** A stretch is a few neighbouring gates of a longer circuit. */
const STRETCH = { wires: 3, gates: 7, reach: 60, budget: { meeting: 15_000, fitting: 4e5 } };
const MAX_STRETCHES = { fast: 100, best: 1500 };

/** The caller's tolerance is for the whole, so a stretch may add little more than rounding. */
const STRETCH_TOLERANCE = 1e-12;

/** Fingerprints miss a circuit that is further than this from the input. */
const EXACT_INPUT = 1e-13;

/**
 * The shortest circuit for the goal that the search finds, or else `known`. Its `metadata.optimal`
 * says whether every shorter one was ruled out.
 */
export function searchWhole(
	goal: Matrix,
	settings: CompileSettings,
	known?: Circuit
): Circuit | undefined {
	const numQubits = Math.log2(goal.rows);
	if (numQubits > MAX_SEARCHED_QUBITS || known?.instructions.every(isPlain) === false) return known;
	const { target, slack } = polished(goal, settings.tolerance);
	const budget = BUDGETS[settings.effort];
	const given = known?.instructions.map((one) => listed(one, range(numQubits)));
	const { gates, fewestPossible } = search(
		target,
		range(numQubits),
		slack,
		budget,
		settings,
		given
	);
	const best = gates ? withPhaseOf(goal, listCircuit(numQubits, { gates, globalPhase: 0 })) : known;
	const isExhaustive =
		settings.tolerance <= DEFAULT_TOLERANCE &&
		target.distance(goal) <= EXACT_INPUT &&
		settings.device.basisGates.every((name) => findGate(name));
	if (best && settings.objective === 'gates') {
		best.metadata.optimal = isExhaustive && best.instructions.length <= fewestPossible;
	}
	return best;
}

/** Replaces stretches of neighbouring gates by shorter ones, from the start, while the budget lasts. */
export function searchStretches(circuit: Circuit, settings: CompileSettings): Circuit {
	const { numQubits, numClbits, name, globalPhase } = circuit;
	const result = new Circuit(numQubits, numClbits, { name, globalPhase });
	const steps = [...circuit.instructions];
	const minimal = new Set<string>();
	for (let at = 0, left = MAX_STRETCHES[settings.effort]; at < steps.length && left > 0; at++) {
		const ahead = steps.slice(at, at + STRETCH.reach);
		const { wires, inside } = stretchOf(ahead);
		const known = inside.map((index) => listed(ahead[index], wires));
		const key = JSON.stringify([wires, known]);
		if (known.length < 2 || minimal.has(key)) continue;
		left--;
		const matrixOf = (gates: ListedGate[]): Matrix =>
			listCircuit(wires.length, { gates, globalPhase: 0 }).toMatrix();
		const target = matrixOf(known);
		const { gates } = search(target, wires, STRETCH_TOLERANCE, STRETCH.budget, settings, known);
		if (!gates) {
			minimal.add(key);
			continue;
		}
		result.addPhase(phaseBetween(matrixOf(gates), target));
		const placed = gates.map((gate) => ({ ...gate, qubits: gate.qubits.map((k) => wires[k]) }));
		const shorter = addGateList(new Circuit(numQubits), { gates: placed, globalPhase: 0 });
		const others = ahead.filter((_, index) => !inside.includes(index));
		steps.splice(at, ahead.length, ...shorter.instructions, ...others);
		// The gates just before have new neighbours.
		at = Math.max(0, at - STRETCH.gates) - 1;
	}
	for (const { operation, qubits, clbits } of steps) result.append(operation, qubits, clbits);
	result.metadata = { ...circuit.metadata };
	return result;
}

/** The first step, and later ones on a few wires that no step left out stands in the way of. */
function stretchOf(steps: readonly Instruction[]): { wires: number[]; inside: number[] } {
	const [inside, blocked] = [[] as number[], new Set<number>()];
	let wires: number[] = [];
	for (const [at, step] of steps.entries()) {
		const wider = [...new Set([...wires, ...step.qubits])];
		const isFree = isPlain(step) && !step.qubits.some((qubit) => blocked.has(qubit));
		if (isFree && wider.length <= STRETCH.wires && inside.length < STRETCH.gates) {
			inside.push(at);
			wires = wider;
		} else if (at === 0) break;
		else for (const qubit of step.qubits) blocked.add(qubit);
	}
	return { wires, inside };
}

function listed({ operation, qubits }: Instruction, wires: readonly number[]): ListedGate {
	const params = operation.params.map(Number);
	return { name: operation.name, qubits: qubits.map((qubit) => wires.indexOf(qubit)), params };
}

/** The target's qubit k is the device's `wires[k]`. */
function search(
	target: Matrix,
	wires: readonly number[],
	tolerance: number,
	budget: SearchBudget,
	settings: CompileSettings,
	known?: readonly ListedGate[]
): ReturnType<typeof fewestGates> {
	const places = settings.device.basisGates.flatMap((name) => {
		const record = findGate(name);
		if (!record) return [];
		const params = record.params.map(() => 0);
		const operation = standardGate(name, params);
		return wireChoices(record.qubits, wires.length)
			.filter((choice) => isPlaced({ operation, qubits: choice.map((k) => wires[k]) }, settings))
			.map((qubits) => ({ name, qubits, params }));
	});
	const matrixOf = ({ name, params }: ListedGate): Matrix => standardGate(name, params).toMatrix();
	const quest = new Quest(target, matrixOf, tolerance, () => settings.onProgress?.(0));
	return fewestGates(quest, places, budget, known);
}
