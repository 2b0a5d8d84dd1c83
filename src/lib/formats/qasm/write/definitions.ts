import type { Expression } from '../../../circuit/angles/expression.ts';
import { Gate, Parameter, standardGate } from '../../../circuit/model.ts';
import type { Circuit } from '../../../circuit/model.ts';
import { expressionOf } from '../../../circuit/model/parameter.ts';
import type { GateRecord } from '../../../circuit/operations/record.ts';
import { range } from '../../../math/bits.ts';
import { angleCode } from '../../export/angles.ts';
import { Names } from '../../export/names.ts';
import { partsOf } from '../../export/steps.ts';
import { requireWithin } from '../../limits.ts';
import { definedName } from '../words.ts';
import type { Version } from '../words.ts';

const FUNCTION_NAMES: Readonly<Record<string, string>> = {
	asin: 'arcsin',
	acos: 'arccos',
	atan: 'arctan'
};

/** The identifier of each parameter that an angle may use here. */
export type Symbols = ReadonlyMap<string, string>;

/** The statements that apply a gate to the named qubits. */
export type GateCode = (gate: Gate, qubits: readonly string[], symbols: Symbols) => string[];

/** The `gate` definitions of a file, each written once, after those that it uses. */
export class Definitions {
	readonly lines: string[] = [];
	/** What the file holds that Qiskit's OpenQASM 3 importer refuses, for a comment at its top. */
	readonly refusedByQiskit = new Set<string>();
	readonly #byBody = new Map<Circuit | GateRecord, string>();
	readonly #byText = new Map<string, string>();
	/** Finding a body's parameters walks all of it, and it may be called a million times. */
	readonly #freeIn = new Map<Circuit, readonly string[]>();
	#operations = 0;
	#depth = 0;

	constructor(
		readonly version: Version,
		readonly names: Names,
		readonly gateCode: GateCode
	) {}

	angle(expression: Expression, symbols: Symbols): string {
		for (const feature of refusedIn(expression, this.#depth > 0)) this.refusedByQiskit.add(feature);
		const logarithm = this.version === 2 ? 'ln' : 'log';
		return angleCode(expression, {
			pi: 'pi',
			symbol: (name) => symbols.get(name) ?? name,
			call: (name) => (name === 'ln' ? logarithm : (FUNCTION_NAMES[name] ?? name))
		});
	}

	/** `name(angles)`, as a call starts. */
	head(name: string, angles: readonly Expression[], symbols: Symbols): string {
		const list = angles.map((angle) => this.angle(angle, symbols)).join(', ');
		return list ? `${name}(${list})` : name;
	}

	/** The head of a call of a gate that the include file lacks. Defines it on first use. */
	call(gate: Gate, symbols: Symbols): string {
		const { record, body } = gate;
		if (record) return this.head(this.#standard(record), gate.expressions, symbols);
		if (!body && this.version === 2)
			return this.head(this.#opaque(gate), gate.expressions, symbols);
		const parts = gate.requireBody();
		const free = this.#freeIn.get(parts) ?? parts.parameters.map(({ name }) => name);
		this.#freeIn.set(parts, free);
		const name = this.#byBody.get(parts) ?? this.#named(gate, 'gate', this.#text(free, parts));
		this.#byBody.set(parts, name);
		return this.head(
			name,
			free.map((symbol) => ({ symbol })),
			symbols
		);
	}

	#standard(record: GateRecord): string {
		const name = definedName(record.name);
		if (!this.#byBody.has(record)) {
			const general = standardGate(
				record.name,
				record.params.map((param) => new Parameter(param))
			);
			const text = this.#text(record.params, partsOf(general));
			this.lines.push(`gate ${name}${text}`);
			this.#byBody.set(record, name);
		}
		return name;
	}

	#opaque(gate: Gate): string {
		const angles = gate.expressions.map((_, index) => `angle${index}`).join(', ');
		return this.#named(
			gate,
			'opaque',
			`${angles && `(${angles})`} ${argumentNames(gate.numQubits).join(', ')};`
		);
	}

	#named(gate: Gate, keyword: string, text: string): string {
		const wanted = gate.label ?? (gate.name === 'annotated' ? 'modified' : gate.name);
		const known = this.#byText.get(wanted + text);
		if (known) return known;
		const name = this.names.ascii(wanted, 'custom');
		this.#byText.set(wanted + text, name);
		this.lines.push(`${keyword} ${name}${text}`);
		return name;
	}

	/** All of a definition that follows its name. */
	#text(free: readonly string[], body: Circuit): string {
		requireWithin('operations', (this.#operations += body.instructions.length));
		const qubits = argumentNames(body.numQubits);
		const local = new Names(qubits, this.names);
		const symbols = parameterNames(free, local);
		this.#depth++;
		const statements = body.instructions.flatMap(({ operation, qubits: wires }) => {
			const operands = wires.map((wire) => qubits[wire]);
			if (operation instanceof Gate) return this.gateCode(operation, operands, symbols);
			// A barrier changes no state, and OpenQASM 3 allows none inside a gate.
			return this.version === 2 ? [`barrier ${operands.join(', ')};`] : [];
		});
		const lines = [...this.phase(body, symbols), ...statements].map((line) => `  ${line}\n`);
		this.#depth--;
		const angles = [...symbols.values()].join(', ');
		return `${angles && `(${angles})`} ${qubits.join(', ')} {\n${lines.join('')}}`;
	}

	phase({ globalPhase }: Circuit, symbols: Symbols): string[] {
		if (globalPhase === 0 || this.version === 2) return [];
		return [`${this.head('gphase', [expressionOf(globalPhase)], symbols)};`];
	}
}

/** Qiskit's importer binds a gate's parameters in alphabetical order, so their names must be in it. */
function parameterNames(free: readonly string[], local: Names): Symbols {
	const plain = free.map((name) => local.ascii(name, 'param'));
	const isSorted = plain.every((name, at) => at === 0 || plain[at - 1] < name);
	const digits = String(free.length - 1).length;
	const numbered = (at: number): string =>
		local.exact(`p${String(at).padStart(digits, '0')}_${plain[at]}`);
	return new Map(free.map((name, at) => [name, isSorted ? plain[at] : numbered(at)]));
}

/** Inside a gate the parameters are of the type `angle`, which can only be added and scaled. */
function refusedIn(expression: Expression, isInGate: boolean): string[] {
	if (typeof expression === 'number' || 'symbol' in expression) return [];
	if ('negated' in expression) return refusedIn(expression.negated, isInGate);
	if ('call' in expression) return ['functions of parameters'];
	const { operator, left, right } = expression;
	if (operator === '^') return ['powers of parameters'];
	const isNonlinear =
		typeof right !== 'number' &&
		(operator === '/' || (operator === '*' && typeof left !== 'number'));
	if (isInGate && isNonlinear) return ['products of parameters inside a gate'];
	return [...refusedIn(left, isInGate), ...refusedIn(right, isInGate)];
}

function argumentNames(count: number): string[] {
	return range(count).map((index) => `q${index}`);
}
