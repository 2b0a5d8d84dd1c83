import { isMeasurement, isPassive } from '../../circuit/operations/kinds.ts';
import type { LinkGraph } from '../devices/link-graph.ts';
import { isOpen, isOpenCnot, step, type PassStep } from './program.ts';
import { SwapRouter } from './swap-router.ts';

/**
 * Puts every CNOT on a link, and leaves every qubit where it was. Each stretch of gates is routed
 * both by ladders of CNOTs and by swaps, and the cheaper is kept.
 */
export function route(steps: readonly PassStep[], graph: LinkGraph): readonly PassStep[] {
	if (!steps.some((one) => isDistant(one, graph))) return steps;
	const parts: (readonly PassStep[])[] = [];
	let stretch: PassStep[] = [];
	const { early, late } = splitFinalMeasurements(steps);
	for (const one of [...early, ...late]) {
		if (isMovable(one)) stretch.push(one);
		else {
			parts.push(routeStretch(stretch, graph), [one]);
			stretch = [];
		}
	}
	return [...parts, routeStretch(stretch, graph)].flat();
}

/** What the two-qubit gates would cost if each went by its own ladder. */
export function routedCost(steps: readonly PassStep[], graph: LinkGraph): number {
	return steps.reduce(
		(sum, one) =>
			isOpen(one, 2) ? sum + graph.ladderCost(graph.path(one.qubits[0], one.qubits[1])) : sum,
		0
	);
}

function isDistant(one: PassStep, graph: LinkGraph): boolean {
	return isOpen(one, 2) && !graph.isDirect(one.qubits[0], one.qubits[1]);
}

/** The device's other two-qubit gates are already where they belong. */
function isMovable(one: PassStep): boolean {
	return isOpen(one, 1) || isOpenCnot(one);
}

function routeStretch(steps: readonly PassStep[], graph: LinkGraph): readonly PassStep[] {
	if (!steps.some((one) => isDistant(one, graph))) return steps;
	const budget = routedCost(steps, graph);
	const swapped = new SwapRouter(graph).route(steps);
	if (routedCost(swapped, graph) < budget) return swapped;
	return steps.flatMap((one) =>
		isDistant(one, graph) ? ladder(graph.path(one.qubits[0], one.qubits[1])) : one
	);
}

/** Adds the whole path's bits to its last qubit, then all but the first: 4 CNOTs per wire between. */
function ladder(path: readonly number[]): PassStep[] {
	return [path, path.slice(1)].flatMap((qubits) => {
		const down = qubits.slice(1).map((target, at) => step('cx', qubits[at], target));
		return [...down, ...down.slice(0, -1).reverse()];
	});
}

/** Routing borrows other wires, and a measurement that was the last thing on one must stay so. */
export function splitFinalMeasurements(
	steps: readonly PassStep[]
): Record<'early' | 'late', PassStep[]> {
	const [busyQubits, busyBits] = [new Set<number>(), new Set<number>()];
	const early: PassStep[] = [];
	const late: PassStep[] = [];
	for (let at = steps.length - 1; at >= 0; at--) {
		const { operation, qubits, clbits = [] } = steps[at];
		const isFinal =
			isMeasurement(operation) &&
			!operation.condition &&
			!busyQubits.has(qubits[0]) &&
			!busyBits.has(clbits[0]);
		(isFinal ? late : early).push(steps[at]);
		if (isFinal || isPassive(operation)) continue;
		for (const qubit of qubits) busyQubits.add(qubit);
		for (const bit of [...clbits, ...operation.conditionBits]) busyBits.add(bit);
	}
	return { early: early.reverse(), late: late.reverse() };
}
