import type { Expression } from '../../../circuit/angles/expression.ts';
import { findGate } from '../../../circuit/gates/standard.ts';
import { Circuit, Gate, ParameterExpression } from '../../../circuit/model.ts';
import { QuantumError } from '../../../errors.ts';
import { tr } from '../../../language/translate.ts';
import { arg, c, expi } from '../../../math/complex.ts';
import { requireWithin } from '../../limits.ts';
import { quoted } from '../../text/position.ts';
import { surveyBody } from './gate-body.ts';
import { addPhases, angleInput, standardSource } from './gate-source.ts';
import type { GateSource, SizedGate } from './gate-source.ts';
import { findLibraryGate } from './library.ts';
import { convert } from './conversion.ts';
import type { GateSink, Interpreter } from './run.ts';
import { Scope } from './scope.ts';
import type { StatementOf } from './syntax.ts';
import { angleOf, invalid, unsupported } from './values.ts';
import type { Value } from './values.ts';

type Definition = StatementOf<'gate'>;

/** Each set of angles makes a circuit of its own, which takes the memory of many plain gates. */
const STEPS_PER_INSTANCE = 150;
const STEPS_PER_INNER_GATE = 20;

/** Angles at which two different gates do not agree by chance. */
const GENERIC_ANGLES = [0.7371, 1.9113, -2.4697, 7.3001];
/** Rounding over a definition of some dozens of gates. */
const SAME_MATRIX = 1e-12;

export function defineGate(run: Interpreter, definition: Definition): void {
	const { name, angles, qubits, at } = definition;
	if (!run.isAtTopLevel) throw invalid(tr('a gate can only be defined at the top level.'));
	if (run.gates.has(name))
		throw invalid(tr('the gate {name} is already defined.', { name: quoted(name) }));
	if (new Set([...angles, ...qubits]).size < angles.length + qubits.length) {
		throw invalid(tr('two arguments of {name} have the same name.', { name: quoted(name) }));
	}
	requireWithin('wires', qubits.length);
	const order = run.gates.size;
	const source = definition.body
		? definedSource(run, definition, order)
		: opaqueSource(run, definition);
	run.at = at;
	requireWithin('nesting', source.depth);
	run.gates.set(name, { source, order });
}

function opaqueSource(run: Interpreter, { name, angles, qubits }: Definition): GateSource {
	const known = findLibraryGate(name, run.version, run.includes);
	if (known?.numAngles === angles.length && known.numQubits === qubits.length) return known;
	const build = (): never => {
		throw unsupported(
			tr('{name} is an opaque gate: the file does not say what it does.', { name: quoted(name) })
		);
	};
	return {
		numAngles: angles.length,
		numQubits: qubits.length,
		depth: 0,
		hasDisputedPhase: false,
		isOpaque: true,
		build
	};
}

function definedSource(run: Interpreter, definition: Definition, order: number): GateSource {
	const instances = new Map<string, SizedGate>();
	const source: GateSource = {
		numAngles: definition.angles.length,
		numQubits: definition.qubits.length,
		...surveyBody(run, definition),
		build(angles) {
			const key = JSON.stringify(angles.map(angleOf));
			run.spend(key.length >> 4);
			const instance = instances.get(key) ?? instantiate(run, definition, order, angles);
			instances.set(key, instance);
			return instance;
		}
	};
	return equalStandardGate(run, definition.name, source) ?? source;
}

/** Exporters spell out standard gates. Where the definition agrees, the gate keeps its own symbol. */
function equalStandardGate(
	run: Interpreter,
	name: string,
	source: GateSource
): GateSource | undefined {
	const record = findGate(name.replace(/_gate$/, ''));
	if (record?.qubits !== source.numQubits || record.params.length !== source.numAngles)
		return undefined;
	const angles = GENERIC_ANGLES.slice(0, source.numAngles);
	const { frame } = run;
	try {
		const { gate, size } = source.build(angles);
		run.spend(size * 4 ** record.qubits);
		if (gate.isParameterized()) return undefined;
		const [defined, standard] = [gate.toMatrix(), record.matrix(angles)];
		// Version 2 has no global phase, and no way to make one show.
		const turn = run.version === 2 ? expi(arg(standard.overlap(defined))) : c(1);
		const isSame = defined.distance(standard.scale(turn)) < SAME_MATRIX;
		return isSame ? standardSource(record, source.hasDisputedPhase) : undefined;
	} catch (error) {
		// The body may hold for the file's own angles, though not for these.
		if (!(error instanceof QuantumError) || error.code === 'too-large') throw error;
		run.frame = frame;
	}
}

class Body implements GateSink {
	readonly circuit: Circuit;
	phase: Expression = 0;
	size = 0;

	constructor(readonly numQubits: number) {
		this.circuit = new Circuit(numQubits);
	}

	addGate(gate: Gate, qubits: readonly number[], size: number): void {
		requireWithin('operations', (this.size += size));
		this.circuit.append(gate, qubits);
	}

	addBarrier(qubits: readonly number[]): void {
		requireWithin('operations', ++this.size);
		this.circuit.barrier(qubits);
	}

	addPhase(angle: Expression): void {
		this.phase = addPhases(this.phase, angle);
	}
}

function instantiate(
	run: Interpreter,
	definition: Definition,
	order: number,
	angles: readonly Value[]
): SizedGate {
	const { name, qubits } = definition;
	const body = new Body(qubits.length);
	const scope = new Scope(run.globals);
	definition.angles.forEach((angle, index) => {
		const type = { name: 'float' } as const;
		scope.declare(angle, { type, value: convert(angles[index], type), isConstant: true });
	});
	qubits.forEach((qubit, index) => {
		scope.declare(qubit, {
			type: { name: 'qubit' },
			value: { kind: 'qubits', indices: [index], isRegister: false }
		});
	});
	run.within({ scope, sink: body, guard: undefined, visibleGates: order }, () =>
		run.executeAll(definition.body ?? [])
	);
	run.spend(STEPS_PER_INSTANCE + STEPS_PER_INNER_GATE * body.circuit.instructions.length);
	body.circuit.globalPhase = ParameterExpression.of(body.phase);
	const gate = new Gate(name, qubits.length, angles.map(angleInput), { definition: body.circuit });
	return { gate, size: Math.max(1, body.size) };
}
