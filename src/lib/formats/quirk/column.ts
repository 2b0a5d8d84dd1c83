import { BASIS_TURNS } from '../../circuit/gates/standard.ts';
import { standardGate } from '../../circuit/model.ts';
import type { Circuit } from '../../circuit/model.ts';
import { QuantumError } from '../../errors.ts';
import { tr } from '../../language/translate.ts';
import { range } from '../../math/bits.ts';
import { smallGate } from './pieces.ts';
import type { Axis, GatePiece, QuirkPiece } from './pieces.ts';

export interface Placed<P extends QuirkPiece = QuirkPiece> {
	readonly wire: number;
	readonly piece: P;
}

/** The circuit that columns are added to, and what Quirk keeps track of between them. */
export interface Board {
	readonly circuit: Circuit;
	/** The wires that Quirk treats as classical now. */
	readonly measured: Set<number>;
	/** Absent inside a custom gate, which cannot measure. */
	readonly clbitsOf?: (wire: number) => number[];
	notice(message: string): void;
}

type Axial = Placed<Extract<QuirkPiece, { axis: Axis }>>;

interface Action {
	readonly piece: GatePiece;
	readonly wires: readonly number[];
}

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
		isEnabled(action, controls, measured)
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
	if (kept.length < items.length)
		board.notice(
			tr('Gates that Quirk shows as disabled are left out, as they do nothing there either.')
		);
	return kept;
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
	const actions = column.flatMap(({ wire, piece }): Action[] =>
		piece.kind === 'gate' ? [{ piece, wires: range(piece.height).map((row) => wire + row) }] : []
	);
	const halves = column.filter(({ piece }) => piece.kind === 'swap');
	const wires = keep(board, halves, () => halves.length === 2).map(({ wire }) => wire);
	return wires.length > 0 ? [...actions, { piece: SWAP, wires }] : actions;
}

/** Quirk defers its measurements, so it turns off whatever could put a measured wire in superposition. */
function isEnabled(
	{ piece, wires }: Action,
	controls: readonly Axial[],
	measured: ReadonlySet<number>
): boolean {
	if (controls.some(({ wire }) => wires.includes(wire))) return false;
	const classical = wires.filter((wire) => measured.has(wire)).length;
	if (classical === 0 || piece.effect === 'phase') return true;
	if (piece.moves && controls.length === 0) return true;
	const isCoherent = controls.some(
		({ wire, piece }) => !measured.has(wire) && piece.kind !== 'detect-reset'
	);
	return piece.effect === 'permute' && classical === wires.length && !isCoherent;
}

function applyControlled(
	{ circuit, measured }: Board,
	controls: readonly Axial[],
	actions: readonly Action[]
): void {
	// The parity controls are added up on the first of them.
	const [sum, ...summed] = controls.filter(({ piece }) => piece.kind === 'parity');
	const deciding = controls.filter((control) => !summed.includes(control));
	const ctrlState = deciding.reduce(
		(bits, { piece }) => ('isOpen' in piece && piece.isOpen ? '0' : '1') + bits,
		''
	);
	for (const { wire } of summed) circuit.cx(wire, sum.wire);
	for (const { piece, wires } of actions) {
		const gate =
			deciding.length > 0 ? piece.gate.control(deciding.length, { ctrlState }) : piece.gate;
		circuit.append(gate, [...deciding.map(({ wire }) => wire), ...wires]);
		const wereMeasured = piece.moves?.filter((_, from) => measured.delete(wires[from]));
		for (const to of wereMeasured ?? []) measured.add(wires[to]);
	}
	for (const { wire } of summed) circuit.cx(wire, sum.wire);
}
