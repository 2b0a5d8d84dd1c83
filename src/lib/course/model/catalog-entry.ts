import type { CircuitDocument } from '../../circuit/document/types.ts';
import { findGate } from '../../circuit/gates/standard.ts';
import { range } from '../../math/bits.ts';
import { recordOf } from '../goals/kinds.ts';
import type { CatalogLevel } from './catalog.ts';
import { blackBox } from './goal-builders.ts';
import { layOut } from './layout.ts';
import type { Level } from './level.ts';

/** The target where it is one standard gate, and otherwise a box with the tile's symbol. */
function previewOf({ goal, numQubits, start }: Level, symbol: string): CircuitDocument {
	const canvas = { numQubits, numClbits: 0 };
	const fixed = recordOf(goal).target?.(goal, { start });
	const target = fixed?.kind === 'circuit' ? fixed.circuit.placements : [];
	if (target.length === 1 && findGate(target[0].gate)?.params.length === 0) {
		return { ...canvas, placements: target };
	}
	const customGates = { goal: blackBox(symbol, numQubits) };
	return layOut([{ gate: 'goal', qubits: range(numQubits) }], { ...canvas, customGates });
}

export function catalogEntry(level: Level): CatalogLevel {
	const { id, title, tile, seed } = level;
	if (!tile) throw new Error(`The course level “${id}” needs a tile.`);
	const preview = previewOf(level, tile.symbol);
	return { id, title, tile, random: seed !== undefined, preview };
}
