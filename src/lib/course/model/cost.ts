import { tr, trn } from '../../language/translate.ts';
import type { CostKind } from './level.ts';
import { wiresOfMove, type Move } from './moves.ts';

function depthOf(moves: readonly Move[]): number {
	const depths = new Map<number, number>();
	for (const move of moves) {
		const wires = wiresOfMove(move);
		const depth = 1 + Math.max(...wires.map((wire) => depths.get(wire) ?? 0));
		for (const wire of wires) depths.set(wire, depth);
	}
	return Math.max(0, ...depths.values());
}

/** Counting `cx` alone is fair, as a level that counts CNOTs offers no other gate on several wires. */
export function costOf(moves: readonly Move[], counts: CostKind): number {
	if (counts === 'depth') return depthOf(moves);
	return counts === 'gates' ? moves.length : moves.filter(({ gate }) => gate === 'cx').length;
}

/** `1 gate`, `6 CNOTs` or `depth 3`. */
export function formatCost(value: number, counts: CostKind): string {
	if (counts === 'depth') return tr('depth {depth}', { depth: value });
	return counts === 'gates'
		? trn(value, '{n} gate', '{n} gates')
		: trn(value, '{n} CNOT', '{n} CNOTs');
}
