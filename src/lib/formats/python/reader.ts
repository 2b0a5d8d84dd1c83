// Reads the circuit that a Qiskit program builds, by interpreting it. Nothing is handed to `eval`.
import type { Circuit } from '../../circuit/model.ts';
import { QuantumError } from '../../errors.ts';
import { tr } from '../../language/translate.ts';
import { tooLarge } from '../limits.ts';
import type { CircuitText, Imported, Notice } from '../reader.ts';
import { quoted, wordAt } from '../text/position.ts';
import { PyCircuit } from './read/qiskit/circuit.ts';
import { Interpreter } from './read/runtime/interpreter.ts';
import { Run } from './read/runtime/run.ts';
import { Scope } from './read/runtime/scope.ts';
import { dependsOn, invalid, NotKnown } from './read/runtime/values.ts';
import { Source } from './read/source.ts';
import { parseNodes } from './read/syntax/nodes.ts';
import { readStatements } from './read/syntax/statements.ts';

const TOO_DEEP = /(?:[-+~([{]\s*){200}$/;
/** Offered to choose from, besides the last one changed. */
const MOST_OTHERS = 30;

export function readQiskit({ text, json }: CircuitText): Imported {
	const [source, run, scope] = [new Source(text, json), new Run(), new Scope()];
	try {
		runProgram(source, run, scope);
		return circuitsOf(source, run, scope);
	} catch (thrown) {
		// Only the call stack can run out: every other size is counted first.
		const isOverflow =
			thrown instanceof RangeError || (thrown instanceof Error && thrown.name === 'InternalError');
		const error = isOverflow
			? tooLarge('nesting')
			: thrown instanceof NotKnown
				? dependsOn(thrown.cause)
				: thrown;
		throw error instanceof QuantumError ? source.errorAt(run.at, error.code, error.message) : error;
	}
}

function runProgram({ python }: Source, run: Run, scope: Scope): void {
	const nodes = parseNodes(python);
	if (typeof nodes === 'number') {
		run.at = nodes;
		// The parser gives up on brackets or signs that are nested past its own limit.
		if (TOO_DEEP.test(python.slice(Math.max(0, nodes - 2000), nodes))) throw tooLarge('nesting');
		const found = wordAt(python, nodes)?.trim();
		throw new QuantumError(
			'syntax',
			found
				? tr('Python does not expect {found} here.', { found: quoted(found) })
				: tr('Something is missing here, such as a bracket, a colon or an indented line.')
		);
	}
	const interpreter = new Interpreter(run, scope);
	for (const node of nodes) {
		run.at = node.from;
		const exit = interpreter.block(readStatements(node));
		if (exit || scope.frame.mayHaveLeft)
			throw invalid(tr('This leaves a loop or a function, but is in none.'));
	}
}

function circuitsOf(source: Source, run: Run, scope: Scope): Imported {
	const all = [...run.circuits]
		.filter((made) => made instanceof PyCircuit)
		.filter(({ qubits }) => qubits.bits.length > 0);
	const last = all.pop();
	if (!last)
		throw new QuantumError('invalid-circuit', tr('This program builds no circuit with qubits.'));
	const variables = new Map([...scope.variables].reverse().map(([name, value]) => [value, name]));
	const kept = new Set(run.changeableIn(scope.variables.values()));
	const named = (made: PyCircuit): { name?: string; circuit: Circuit } => ({
		name: made.name ?? variables.get(made) ?? made.variable,
		circuit: made.toCircuit(new Run())
	});
	const others = all
		.filter((made) => kept.has(made))
		.slice(-MOST_OTHERS)
		.reverse();
	return { ...named(last), others: others.map(named), notices: noticesOf(source, run) };
}

function noticesOf(source: Source, { skippedAt }: Run): Notice[] {
	const first = Math.min(skippedAt ?? Infinity, source.magicAt ?? Infinity);
	if (first === Infinity) return [];
	const message = tr(
		'Drawing, printing, running and notebook commands were skipped. Only the circuit is read.'
	);
	return [{ message, line: source.positionOf(first).line }];
}
