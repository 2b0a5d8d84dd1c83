import { range } from '../../math/bits.ts';
import type { Matrix } from '../../math/matrix.ts';
import { stateCnots, unitaryCnots } from '../bounds.ts';
import { cleanUp } from '../clean-up/clean-up.ts';
import type { Link } from '../options.ts';
import { matrixOf } from '../plan/apply.ts';
import type { SynthesisProblem } from '../plan/checked.ts';
import { isPlan, qubitsOf, relabelled, replaceOps, type Part, type Plan } from '../plan/plan.ts';
import { Wiring } from '../plan/wiring.ts';
import { planOf, templateOf } from './template.ts';
import { TemplateSearch, type Search } from './template-search.ts';

/** A part of an exact plan that is narrow enough to fit. */
export interface FittablePiece {
	plan: Plan;
	/** What it has to do: a unitary, or one column if its qubits are all still |0⟩. */
	target: Matrix;
	/** Whether it is the input or a factor of it, and so worth searching for structure. */
	whole: boolean;
}

/** A step costs 64 times more with each qubit: 20 ms on four, and a second on five. */
const MAX_FITTED_UNITARY_QUBITS = 4;

/** A seven-qubit unitary has 64 four-qubit pieces, minutes of work, so its 256 of three are fitted. */
const MAX_QUBITS_FOR_WIDE_PIECES = 6;

const MAX_FITTED_STATE_QUBITS = 6;

/** The widest parts of a plan that can be fitted on their own links. */
export function piecesOf(root: Plan, { target, wiring }: SynthesisProblem): FittablePiece[] {
	const isState = target.columns === 1;
	const narrow = !isState && target.rows > 2 ** MAX_QUBITS_FOR_WIDE_PIECES;
	const touched = new Set(isState ? [] : root.qubits);
	const visit = (part: Part, whole: boolean): FittablePiece[] => {
		const pieces = isPlan(part) ? within(part, whole) : [];
		for (const qubit of qubitsOf(part)) touched.add(qubit);
		return pieces;
	};
	const within = (plan: Plan, whole: boolean): FittablePiece[] => {
		const { qubits } = plan;
		if (qubits.length < 3) return [];
		const fresh = !qubits.some((qubit) => touched.has(qubit));
		const limit = fresh
			? MAX_FITTED_STATE_QUBITS
			: MAX_FITTED_UNITARY_QUBITS - Number(narrow && !whole);
		const separate = isProduct(plan) && hasLinkedFactors(plan, wiring);
		if (separate || qubits.length > limit || !wiring.connects(qubits)) {
			return plan.parts.flatMap((part) => visit(part, whole && isProduct(plan)));
		}
		const own =
			plan === root && 2 ** qubits.length === target.rows ? target : matrixOf([plan], qubits);
		return [{ plan, target: fresh ? own.select(range(own.rows), [0]) : own, whole }];
	};
	return visit(root, true);
}

function isProduct({ kind }: Plan): boolean {
	return kind === 'tensor-product' || kind === 'product-state';
}

function hasLinkedFactors(plan: Plan, wiring: Wiring): boolean {
	if (!isProduct(plan)) return wiring.connects(plan.qubits);
	return plan.parts.filter(isPlan).every((factor) => hasLinkedFactors(factor, wiring));
}

/** The piece in fewer CNOTs, or as it is. */
export function fitPiece(
	{ plan, target, whole }: FittablePiece,
	wiring: Wiring,
	settings: Omit<Search, 'target' | 'links'>
): Plan {
	const { qubits } = plan;
	const isState = target.columns === 1;
	const links = qubits
		.flatMap((_, high) => range(high).map((low): Link => [low, high]))
		.filter(([low, high]) => wiring.linked(qubits[low], qubits[high]));
	const local = replaceOps(plan, (op) => [relabelled(op, (qubit) => qubits.indexOf(qubit))]);
	const known = templateOf(
		cleanUp(new Wiring(qubits.length, links).routed(local), isState),
		qubits.length
	);
	const search = new TemplateSearch({ ...settings, target, links }, known);
	search.fitGeneric();
	if (whole) search.fitSpecial(plan.cnots < (isState ? stateCnots : unitaryCnots)(qubits.length));
	return search.best === known ? plan : planOf(search.best, qubits);
}
