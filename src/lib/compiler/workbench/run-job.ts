// Turns a matrix or state into a circuit, and measures the result.
import { circuitToDocument } from '../../circuit/document/from-circuit.ts';
import { faceOf } from '../../circuit/drawing/gate-face.ts';
import { QuantumError } from '../../errors.ts';
import { formatCount, tr, trn } from '../../language/translate.ts';
import { Target } from '../devices/target.ts';
import { synthesize, synthesizeState, type StateOptions } from '../synthesize.ts';
import { Matrix } from '../../math/matrix.ts';
import type { Stage } from '../../synthesis/stage.ts';
import { entriesOf } from './circuit-entries.ts';
import { costsOf } from './costs.ts';
import { withNamedTurns } from './named-turns.ts';
import { storyOf } from './story.ts';
import type { SynthesisInput, SynthesisJob, SynthesisResult, StoryPage } from './types.ts';

/** The same input always gets the same circuit. */
const SEED = 1;

export function runJob(job: SynthesisJob, onProgress: (fraction: number) => void): SynthesisResult {
	const { goal } = job;
	const target = targetOf(job);
	let trace: Stage | undefined;
	const options: StateOptions = {
		...optionsOf(job),
		target,
		seed: SEED,
		onProgress,
		onTrace: (stage) => (trace ??= stage)
	};
	const made =
		goal.kind === 'matrix'
			? synthesize(goal.entries, options)
			: synthesizeState(goal.entries.flat(), options);
	if (made.numQubits > goal.numQubits) {
		throw new QuantumError(
			'invalid-coupling-map',
			tr(
				'Qubits 0 to {last} are joined only through spare qubits of the device. Number the device’s qubits another way.',
				{ last: goal.numQubits - 1 }
			)
		);
	}
	const circuit = job.device ? made : withNamedTurns(made);
	const costs = costsOf(circuit, goal);
	const entries = entriesOf(goal.kind, circuit);
	return {
		...costs,
		document: circuitToDocument(circuit),
		error: entries.distance(Matrix.from(goal.typed ?? goal.entries)),
		standInError: goal.typed && entries.distance(Matrix.from(goal.entries)),
		estimate: target?.estimate(circuit),
		story: trace ? storyOf(trace, openingOf(goal), closingOf(costs.counts)) : []
	};
}

function optionsOf({ method, tolerance }: SynthesisJob): StateOptions {
	if (method === 'search') return { effort: 'best' };
	if (method === 'approximate') return { tolerance };
	if (method === 'clifford-t') return { plugin: method, tolerance };
	return method === 'exact' ? {} : { method };
}

/** A device with free angles would merge Clifford+T back into a few turns, so it is set aside. */
function targetOf({ method, device }: SynthesisJob): Target | undefined {
	if (method === 'clifford-t' && !device?.basisGates?.includes('t')) return undefined;
	return device && new Target(device);
}

function openingOf({ kind, numQubits }: SynthesisInput): Omit<StoryPage, 'pieces' | 'numHidden'> {
	const size = formatCount(2 ** numQubits);
	if (kind === 'matrix')
		return {
			title: tr('Your matrix'),
			text: tr(
				'A matrix says what should happen to each input, but not how. It is split into simpler parts, and those are split again, until only CNOTs and turns of one qubit are left.'
			),
			tally: trn(
				numQubits,
				'{size} × {size} entries, on {n} qubit.',
				'{size} × {size} entries, on {n} qubits.',
				{ size }
			)
		};
	return {
		title: tr('Your state'),
		text: tr(
			'A state says what should come out, but not how. It is split into simpler parts, and those are split again, until only CNOTs and turns of one qubit are left.'
		),
		tally: trn(numQubits, '{size} amplitudes, on {n} qubit.', '{size} amplitudes, on {n} qubits.', {
			size
		})
	};
}

function closingOf(counts: SynthesisResult['counts']): Omit<StoryPage, 'pieces' | 'numHidden'> {
	const tallies = Object.entries(counts).map(
		([gate, count]) => `${formatCount(count)} × ${faceOf(gate).label}`
	);
	return {
		title: tr('Spell it in the device’s gates'),
		text: tr(
			'Turns that follow each other are merged, and each turn and CNOT is written with the gates on offer, the way round that the links allow. Last, the circuit is multiplied out and compared with your input.'
		),
		tally:
			tallies.length > 0
				? tr('The result: {gates}.', { gates: tallies.join(', ') })
				: tr('No gate is needed.')
	};
}
