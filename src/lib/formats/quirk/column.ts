import type { Source } from '../../circuit/blocks/network.ts';
import { BASIS_TURNS, type Basis } from '../../circuit/gates/standard.ts';
import { standardGate } from '../../circuit/model.ts';
import type { Circuit, Gate } from '../../circuit/model.ts';
import { QuantumError } from '../../errors.ts';
import { tr } from '../../language/translate.ts';
import { range } from '../../math/bits.ts';
import { requireWithin } from '../limits.ts';
import type { ArithmeticPiece } from './arithmetic.ts';
import type { Effect } from './families.ts';
import { smallGate } from './pieces.ts';
import type { GatePiece, OpenPiece, Placed, QuirkPiece } from './pieces.ts';

/** The circuit that columns are added to, and what Quirk keeps track of between them. */
export interface Board {
	readonly circuit: Circuit;
	/** The wires that Quirk treats as classical now. */
	readonly measured: Set<number>;
	/** Absent inside a custom gate, which cannot measure. */
	readonly clbitsOf?: (wire: number) => number[];
	/** The value of each input that has no wires in a column. It holds until it is set again. */
	readonly constants: Map<string, number>;
	/** Inside a custom gate: the inputs and controls of the column that it stands in. */
	readonly outer?: { readonly registers: Registers; readonly controls: readonly Axial[] };
	notice(message: string): void;
}

type Axial = Placed<Extract<QuirkPiece, { axis: Basis }>>;

interface Action {
	readonly effect: Effect;
	readonly moves?: readonly number[];
	/** The wires that it changes, and those that it only reads. */
	readonly wires: readonly number[];
	readonly reads?: readonly number[];
	readonly add: (controls: readonly Axial[]) => void;
}

/** The wires of each input, lowest bit first. */
type Registers = ReadonlyMap<string, readonly number[]>;

const SWAP: GatePiece = { ...smallGate(standardGate('swap')), moves: [1, 0] };

/** Every control of a column conditions every gate in it. */
export function addColumn(board: Board, column: readonly Placed[]): void {
	const { circuit, measured } = board;
	const axial = keep(
		board,
		column.filter((cell): cell is Axial => 'axis' in cell.piece),
		({ wire, piece }) => piece.axis === 'Z' || !measured.has(wire)
	);
	const controls = axial.filter(({ piece }) => piece.kind !== 'detector');
	const actions = keep(board, actionsOf(board, column), (action) =>
		isEnabled(action, [...(board.outer?.controls ?? []), ...controls], measured)
	);
	const detectors = axial.filter(({ piece }) => piece.kind.startsWith('detect'));
	if (controls.length > 0 && detectors.some(({ piece }) => piece.kind === 'detector')) {
		throw new QuantumError('unsupported', tr('a detector under a control is not supported.'));
	}
	const turned = actions.length > 0 ? axial : detectors;
	turn(circuit, turned, 0);
	for (const { wire } of detectors) measure(board, wire);
	if (actions.length > 0) applyControlled(board, controls, actions);
	const cleared = detectors.filter(({ piece }) => piece.kind === 'detect-reset');
	turn(
		circuit,
		turned.filter((cell) => !cleared.includes(cell)),
		1
	);
	for (const { wire } of cleared) circuit.reset(wire);
	for (const { wire } of detectors) measured.delete(wire);
	const meters = column.filter(
		({ wire, piece }) => piece.kind === 'measure' && !measured.has(wire)
	);
	for (const { wire } of keep(
		board,
		meters,
		() => controls.length === 0 && board.clbitsOf !== undefined
	)) {
		measure(board, wire);
		measured.add(wire);
	}
}

function keep<T>(board: Board, items: readonly T[], isOn: (item: T) => boolean): T[] {
	const kept = items.filter(isOn);
	if (kept.length < items.length) noteDisabled(board);
	return kept;
}

function noteDisabled(board: Board): void {
	board.notice(
		tr('Gates that Quirk shows as disabled are left out, as they do nothing there either.')
	);
}

function measure({ circuit, clbitsOf }: Board, wire: number): void {
	if (!clbitsOf)
		throw new QuantumError('unsupported', tr('a detector inside a custom gate is not supported.'));
	for (const clbit of clbitsOf(wire)) circuit.measure(wire, clbit);
}

function turn(circuit: Circuit, cells: readonly Axial[], direction: 0 | 1): void {
	for (const { wire, piece } of cells) {
		const name = BASIS_TURNS[piece.axis][direction];
		if (name) circuit.append(standardGate(name), [wire]);
	}
}

function actionsOf(board: Board, column: readonly Placed[]): Action[] {
	const registers = new Map(board.outer?.registers);
	// Of two inputs with one letter, the upper counts.
	for (const cell of [...column].reverse()) {
		const { piece } = cell;
		if (piece.kind === 'constant') board.constants.set(piece.letter, piece.value);
		if (piece.kind !== 'input') continue;
		registers.set(piece.letter, piece.isReversed ? wiresOf(cell).reverse() : wiresOf(cell));
	}
	const actions = column.flatMap((cell): Action[] => {
		const [{ piece }, wires] = [cell, wiresOf(cell)];
		if (piece.kind === 'gate') return [gateAction(board, piece, wires)];
		if (piece.kind === 'postselect') return [postselection(board, piece, cell.wire)];
		if (piece.kind === 'open') return [openedAction(board, piece, wires, registers)];
		return piece.kind === 'arithmetic' ? arithmetic(board, piece, wires, registers) : [];
	});
	const halves = column.filter(({ piece }) => piece.kind === 'swap');
	const wires = keep(board, halves, () => halves.length === 2).map(({ wire }) => wire);
	return wires.length > 0 ? [...actions, gateAction(board, SWAP, wires)] : actions;
}

function wiresOf({ wire, piece }: Placed): number[] {
	return range(piece.height).map((row) => wire + row);
}

function wiringOf(controls: readonly Axial[]): { controls: number[]; ctrlState: string } {
	const ctrlState = controls.reduce(
		(bits, { piece }) => ('isOpen' in piece && piece.isOpen ? '0' : '1') + bits,
		''
	);
	return { controls: controls.map(({ wire }) => wire), ctrlState };
}

function gateAction(
	{ circuit }: Board,
	{ gate, effect, moves }: Pick<GatePiece, 'gate' | 'effect' | 'moves'>,
	wires: readonly number[],
	reads: readonly number[] = []
): Action {
	const add: Action['add'] = (deciding) => {
		const { controls, ctrlState } = wiringOf(deciding);
		const controlled = ctrlState ? gate.control(controls.length, { ctrlState }) : gate;
		circuit.append(controlled, [...controls, ...reads, ...wires]);
	};
	return { effect, moves, wires, reads, add };
}

function postselection(
	{ circuit }: Board,
	{ basis, values }: Extract<QuirkPiece, { kind: 'postselect' }>,
	wire: number
): Action {
	const axial: Axial[] = [{ wire, piece: { kind: 'control', height: 1, axis: basis } }];
	const add: Action['add'] = (controls) => {
		turn(circuit, axial, 0);
		for (const value of values) circuit.postselect(wire, value, wiringOf(controls));
		turn(circuit, axial, 1);
	};
	return { effect: basis === 'Z' ? 'phase' : 'mix', wires: [wire], add };
}

/** Its columns are added one by one, and Quirk's rules for measured wires apply to each. */
function openedAction(
	board: Board,
	{ columns }: OpenPiece,
	wires: readonly number[],
	registers: Registers
): Action {
	const add: Action['add'] = (controls) => {
		const constants = new Map(board.constants);
		const inside = { ...board, clbitsOf: undefined, constants, outer: { registers, controls } };
		for (const column of columns) {
			addColumn(
				inside,
				column.map(({ wire, piece }) => ({ wire: wire + wires[0], piece }))
			);
			requireWithin('operations', board.circuit.instructions.length);
		}
	};
	return { effect: 'phase', wires, add };
}

function arithmetic(
	board: Board,
	piece: ArithmeticPiece,
	wires: readonly number[],
	registers: Registers
): Action[] {
	const inputs = piece.needs.flatMap((letter): Source[] => {
		const input = registers.get(letter) ?? board.constants.get(letter);
		return input === undefined ? [] : [input];
	});
	const reads = inputs.flatMap((input) => (typeof input === 'number' ? [] : input));
	const isApart = new Set([...reads, ...wires]).size === reads.length + wires.length;
	let gate: Gate | undefined;
	try {
		if (isApart && inputs.length === piece.needs.length) gate = piece.gateFor(inputs);
	} catch (error) {
		if (!(error instanceof QuantumError)) throw error;
		board.notice(`${tr('Arithmetic that does nothing in Quirk is left out.')} ${error.message}`);
		return [];
	}
	if (gate) return [gateAction(board, { gate, effect: piece.effect }, wires, reads)];
	noteDisabled(board);
	return [];
}

/** Quirk defers its measurements, so it turns off whatever could put a measured wire in superposition. */
function isEnabled(
	{ effect, moves, wires, reads = [] }: Action,
	controls: readonly Axial[],
	measured: ReadonlySet<number>
): boolean {
	if (controls.some(({ wire }) => wires.includes(wire) || reads.includes(wire))) return false;
	const classical = wires.filter((wire) => measured.has(wire)).length;
	if (classical === 0 || effect === 'phase') return true;
	if (moves && controls.length === 0) return true;
	const isCoherent =
		reads.some((wire) => !measured.has(wire)) ||
		controls.some(({ wire, piece }) => !measured.has(wire) && piece.kind !== 'detect-reset');
	return effect === 'permute' && classical === wires.length && !isCoherent;
}

function applyControlled(
	{ circuit, measured, outer }: Board,
	controls: readonly Axial[],
	actions: readonly Action[]
): void {
	// The parity controls are added up on the first of them.
	const [sum, ...summed] = controls.filter(({ piece }) => piece.kind === 'parity');
	const deciding = controls.filter((control) => !summed.includes(control));
	for (const { wire } of summed) circuit.cx(wire, sum.wire);
	for (const { moves, wires, add } of actions) {
		add([...(outer?.controls ?? []), ...deciding]);
		const wereMeasured = moves?.filter((_, from) => measured.delete(wires[from]));
		for (const to of wereMeasured ?? []) measured.add(wires[to]);
	}
	for (const { wire } of summed) circuit.cx(wire, sum.wire);
}
