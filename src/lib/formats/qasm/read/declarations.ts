import { tr } from '../../../language/translate.ts';
import { requireWithin } from '../../limits.ts';
import { quoted } from '../../text/position.ts';
import { assign } from './assignment.ts';
import { convert, isReal } from './conversion.ts';
import { evaluate, resolveType, slotOf, wholeNumber } from './evaluate.ts';
import { listSlot } from './indexing.ts';
import { measureInto } from './measurement.ts';
import { symbolic } from './operators.ts';
import type { Interpreter } from './run.ts';
import type { Source, StatementOf, TypeNode } from './syntax.ts';
import { BIT, invalid, isKind, isList, qubitsOf, unsupported } from './values.ts';
import type { Slot, Type } from './values.ts';

/** A slot takes this many times the memory of a step's usual leftovers, and it stays. */
const STEPS_PER_SLOT = 20;

export function declare(run: Interpreter, statement: StatementOf<'declaration'>): void {
	const { role, type, name, value, at } = statement;
	if (type.name === 'qubit' || role === 'input') {
		if (!run.isAtTopLevel)
			throw invalid(tr('qubits and inputs can only be declared at the top level.'));
		if (value) throw invalid(tr('{name} cannot be given a value.', { name: quoted(name) }));
		const resolved = resolveType(run, type);
		run.at = at;
		return run.globals.declare(
			name,
			role === 'input' ? inputSlot(name, resolved) : qubitSlot(run, resolved)
		);
	}
	if (role === 'const' && !value)
		throw invalid(tr('the constant {name} needs a value.', { name: quoted(name) }));
	const slot = emptySlot(run, type, run.isAtTopLevel && role !== 'const');
	if (value) store(run, slot, value, wantsReal(type));
	if (role === 'const') freeze(slot);
	run.at = at;
	run.frame.scope.declare(name, slot);
}

export function store(run: Interpreter, slot: Slot, source: Source, asReal: boolean): void {
	if (source.kind === 'measure') return measureInto(run, source.qubits, slot);
	const value = evaluate(run, source, asReal);
	run.at = source.at;
	assign(run, slot, value);
}

function wantsReal(type: TypeNode): boolean {
	return type.name === 'array' ? wantsReal(type.element) : isReal(type);
}

function inputSlot(name: string, type: Type): Slot {
	if (isReal(type)) return { type, value: symbolic({ symbol: name }), isConstant: true };
	throw unsupported(
		tr('an input of type {name} is not supported; only angles can stay open.', { name: type.name })
	);
}

function qubitSlot(run: Interpreter, type: Type): Slot {
	const indices = run.tape.addQubits(type.size ?? 1);
	return { type, value: { kind: 'qubits', indices, isRegister: type.size !== undefined } };
}

/** All zeros. A global bit is also one of the circuit's classical bits. */
function emptySlot(run: Interpreter, node: TypeNode, isGlobal: boolean): Slot {
	const { guard } = run.frame;
	if (node.name === 'array')
		return emptyArray(
			run,
			node.element,
			node.sizes.map((size) => wholeNumber(run, size))
		);
	const type = resolveType(run, node);
	if (type.name !== 'bit') return { type, value: convert(0n, type), guard };
	const newBit = (): Slot => (isGlobal ? run.tape.addClbit() : { type: BIT, value: false, guard });
	run.spend(type.size ?? 1);
	if (type.size === undefined) return newBit();
	return listSlot({ kind: 'bits', slots: Array.from({ length: type.size }, newBit) });
}

function emptyArray(
	run: Interpreter,
	element: TypeNode,
	[length, ...inner]: readonly number[]
): Slot {
	if (!(length > 0) || element.name === 'qubit')
		throw invalid(tr('an array needs a size of at least 1 and classical elements.'));
	requireWithin(
		'entries',
		inner.reduce((count, size) => count * size, length)
	);
	requireWithin('nesting', inner.length);
	run.spend(length * STEPS_PER_SLOT);
	const newElement = (): Slot =>
		inner.length > 0 ? emptyArray(run, element, inner) : emptySlot(run, element, false);
	return listSlot({ kind: 'array', slots: Array.from({ length }, newElement) });
}

function freeze(slot: Slot): void {
	slot.isConstant = true;
	if (isList(slot.value)) slot.value.slots.forEach(freeze);
}

export function declareAlias(run: Interpreter, { name, parts, at }: StatementOf<'alias'>): void {
	// Qiskit gathers loose bits into a register with `let r = {a, b};`.
	const slots = parts
		.flatMap((part) => (part.kind === 'set' && part.items.length > 0 ? part.items : part))
		.map((part) => slotOf(run, part));
	run.at = at;
	run.frame.scope.declare(name, slots.length === 1 ? slots[0] : concatenated(run, slots));
}

function concatenated(run: Interpreter, parts: readonly Slot[]): Slot {
	const [{ value: first }] = parts;
	const lengths = parts.map(
		({ value }) =>
			(isList(value) ? value.slots : isKind(value, 'qubits') ? value.indices : [value]).length
	);
	const length = lengths.reduce((sum, part) => sum + part);
	requireWithin('bits', length);
	run.spend(length);
	if (isKind(first, 'qubits')) {
		const indices = parts.flatMap((part) => qubitsOf(part.value).indices);
		if (new Set(indices).size < indices.length)
			throw invalid(tr('an alias cannot name a qubit twice.'));
		return { type: { name: 'qubit' }, value: { kind: 'qubits', indices, isRegister: true } };
	}
	const kind = isKind(first, 'array') ? 'array' : 'bits';
	if (parts.some((part) => part.type.name !== (kind === 'array' ? 'array' : 'bit'))) {
		throw invalid(tr('only qubits, bits or arrays can be joined, each with their own kind.'));
	}
	return listSlot({
		kind,
		slots: parts.flatMap((part) => (isList(part.value) ? part.value.slots : [part]))
	});
}
