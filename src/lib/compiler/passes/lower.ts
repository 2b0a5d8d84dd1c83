import { MAX_GATE_DEPTH, MAX_OPERATIONS } from '../../circuit/limits.ts';
import { Gate, splitControls, UnitaryGate, type Circuit } from '../../circuit/model.ts';
import { addedEquivalents } from '../../circuit/model/equivalences.ts';
import { PhaseTotal } from '../../circuit/model/phase-total.ts';
import { QuantumError } from '../../errors.ts';
import { tr } from '../../language/translate.ts';
import { lowest } from '../../synthesis/subsets.ts';
import { symbolicRewrite } from '../basis/symbolic.ts';
import { linkChoices } from '../devices/gate-links.ts';
import { isExact } from '../plugins/registry.ts';
import { runPlugin } from '../plugins/run-plugin.ts';
import { asNative, isPlaced } from './placement.ts';
import { countPairs, isNumeric, stepsOn, type Compilation, type PassStep } from './program.ts';
import { MAX_RESYNTHESIZED_QUBITS } from './resynthesis.ts';
import { route, routedCost } from './route.ts';
import { tooManyGates } from './size.ts';

/** Counted with every definition opened, since a few nested gates can stand for billions. */
const MAX_OPENED = 4 * MAX_OPERATIONS;

/** Where a gate was found. */
interface Provenance {
	/** It came out of synthesis, and must not be sent to a plugin again. */
	readonly isSynthesized: boolean;
	readonly depth: number;
	/** The gates whose added decompositions are being followed, which could lead in a circle. */
	readonly following: readonly string[];
}

/** Opens gates up until only one-qubit gates, CNOTs and the device's own gates are left. */
export class Lowering {
	readonly steps: PassStep[] = [];
	/** The errors of the plugin's results, added up; undefined while none was measured. */
	error?: number;
	readonly #job: Compilation;
	readonly #refitted = new Map<Gate, Map<string, Circuit>>();
	#opened = 0;

	constructor(job: Compilation) {
		this.#job = job;
	}

	add(step: PassStep, isSynthesized = false): void {
		this.#add(step, { isSynthesized, depth: 0, following: [] });
	}

	keep(step: PassStep): void {
		if (this.steps.push(step) > MAX_OPERATIONS) throw tooManyGates();
	}

	addError(error: number | undefined): void {
		if (error !== undefined) this.error = (this.error ?? 0) + error;
	}

	#add(step: PassStep, scope: Provenance): void {
		const { operation: gate, qubits } = step;
		const { settings } = this.#job;
		if (++this.#opened > MAX_OPENED || scope.depth > 2 * MAX_GATE_DEPTH) throw tooManyGates();
		if (!(gate instanceof Gate)) return this.keep({ ...step, isSealed: true });
		const native = asNative(step, settings);
		if (native) return this.keep({ ...native, isSealed: !gate.record || qubits.length > 2 });
		if (gate.record?.name === 'cx') return this.keep(step);
		const isMatrix = gate instanceof UnitaryGate && gate.hasMatrix && !scope.isSynthesized;
		const isForPlugin = isMatrix && !isExact(settings.plugin);
		if (!isForPlugin && this.#addEquivalent(gate, qubits, scope)) return;
		if (isMatrix || (!scope.isSynthesized && this.#needsApproximation(step)))
			return this.#synthesize(gate, qubits, scope);
		if (gate.record && isNumeric(step, 1)) return this.keep(step);
		const own = { circuit: this.#rewrite(gate, qubits, scope), wires: qubits };
		const borrowed = settings.basis.isComplete && this.#job.borrowing.formOf(gate, qubits);
		const { circuit, wires } = borrowed
			? lowest([own, borrowed], (form) => this.#routedCost(form.circuit, form.wires, scope))
			: own;
		this.#addCircuit(circuit, wires, scope);
	}

	#routedCost(circuit: Circuit, wires: readonly number[], scope: Provenance): number {
		const { graph } = this.#job.settings;
		const trial = this.#trial(circuit, wires, { ...scope, isSynthesized: true });
		return trial ? routedCost(route(trial.steps, graph), graph) : Infinity;
	}

	#addCircuit(circuit: Circuit, wires: readonly number[], outer: Provenance): void {
		const scope = { ...outer, depth: outer.depth + 1 };
		this.#job.phase.addPhase(circuit.globalPhase);
		for (const step of stepsOn(circuit, wires)) this.#add(step, scope);
	}

	/** What a circuit would become, kept apart; undefined if the basis cannot express it. */
	#trial(circuit: Circuit, wires: readonly number[], scope: Provenance): Lowering | undefined {
		const trial = new Lowering({ ...this.#job, phase: new PhaseTotal() });
		try {
			trial.#addCircuit(circuit, wires, scope);
		} catch (error) {
			if (error instanceof QuantumError && error.code === 'invalid-basis') return undefined;
			throw error;
		}
		const { basis } = this.#job.settings;
		return trial.steps.every((step) => step.isSealed || basis.canWrite(step.operation))
			? trial
			: undefined;
	}

	/** Of the user's own decompositions that the basis can express, the one with the fewest pairs. */
	#addEquivalent(gate: Gate, qubits: readonly number[], outer: Provenance): boolean {
		const trials = (outer.following.includes(gate.name) ? [] : addedEquivalents(gate)).flatMap(
			(circuit) =>
				this.#trial(circuit, qubits, { ...outer, following: [...outer.following, gate.name] }) ?? []
		);
		if (trials.length === 0) return false;
		const best = lowest(trials, ({ steps }) => countPairs(steps));
		for (const step of best.steps) this.keep(step);
		this.#job.phase.addPhase(best.#job.phase.total);
		this.addError(best.error);
		return true;
	}

	/** A one-qubit gate that the basis cannot spell goes to the caller's plugin, if there is one. */
	#needsApproximation(step: PassStep): boolean {
		const { basis, plugin } = this.#job.settings;
		return !isExact(plugin) && isNumeric(step, 1) && !basis.canWrite(step.operation);
	}

	/** A plugin's circuit stays as it is where the device can run it, and is compiled where not. */
	#synthesize(gate: Gate, qubits: readonly number[], scope: Provenance): void {
		const { settings, phase } = this.#job;
		const outcome = runPlugin(gate.toMatrix(), qubits, settings);
		if (!outcome) return this.keep({ operation: gate, qubits, isSealed: true });
		const { circuit, error } = outcome;
		this.addError(error);
		const isReady = (step: PassStep): boolean =>
			isPlaced(step, settings) &&
			(settings.hasChosenBasis
				? settings.basis.includes(step.operation)
				: step.operation.record !== undefined);
		if (error === undefined || !stepsOn(circuit, qubits).every(isReady))
			return this.#addCircuit(circuit, qubits, { ...scope, isSynthesized: true });
		phase.addPhase(circuit.globalPhase);
		for (const step of stepsOn(circuit, qubits)) this.keep({ ...step, isSealed: true });
	}

	#rewrite(gate: Gate, qubits: readonly number[], scope: Provenance): Circuit {
		const { basis, graph } = this.#job.settings;
		if (gate.record && qubits.length === 1) return symbolicRewrite(gate, basis);
		const { body } = gate;
		if (!body) {
			const advice = basis.includes(gate)
				? tr('Put it on a link of the device.')
				: tr('Add it to the basis, or give it a decomposition that the basis can express.');
			throw basis.refusal((basis) =>
				[
					tr('The basis {basis} cannot express {gate}, a black box with no definition.', {
						basis,
						gate: gate.name
					}),
					advice
				].join(' ')
			);
		}
		if (!basis.isComplete) return (gate.record && basis.writableForm(gate)) ?? body;
		const isSmall = qubits.length > 2 && qubits.length <= MAX_RESYNTHESIZED_QUBITS;
		if (!isSmall || graph.isUniform) return body;
		if (gate.isParameterized() || !splitControls(gate).base.hasMatrix) return body;
		const known = this.#refitted.get(gate) ?? new Map<string, Circuit>();
		const best = known.get(String(qubits)) ?? this.#refit(gate, body, qubits, scope);
		this.#refitted.set(gate, known.set(String(qubits), best));
		return best;
	}

	/** A Toffoli on a line needs 8 CNOTs, far fewer than its definition does once routed. */
	#refit(gate: Gate, body: Circuit, qubits: readonly number[], scope: Provenance): Circuit {
		const { settings, resynthesis } = this.#job;
		const { graph } = settings;
		const rivals = linkChoices(graph, qubits).flatMap(
			(links) => (links && resynthesis.of(gate.toMatrix(), links)) ?? []
		);
		if (rivals.length === 0) return body;
		return lowest([body, ...rivals], (circuit) => this.#routedCost(circuit, qubits, scope));
	}
}
