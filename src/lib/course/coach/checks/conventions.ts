import { tr } from '../../../language/translate.ts';
import type { BitOrder } from '../../../math/bits.ts';
import { supportOf } from '../../goals/kinds.ts';
import { rowsMatch } from '../../grading/evaluate.ts';
import type { Place } from '../diagnosis.ts';
import { upsideDown, reversed } from '../misreadings.ts';
import { fidelity, run, undoing } from '../../../synthesis/search/operator.ts';
import { spaceOf } from '../search/space.ts';
import type { Check, Evidence } from './finding.ts';

export function bitOrderReminder(order: BitOrder): string {
	return order === 'q0-first'
		? tr('Here the top wire, q0, is the leftmost digit of a ket.')
		: tr('Here the top wire, q0, is the rightmost digit of a ket.');
}

function everyGate({ placements }: Evidence, text: string): Place {
	return { text, placements: [...placements.keys()].filter((at) => !placements[at].locked) };
}

/** The same gates, reversed, solve it. */
export const matrixOrder: Check = (evidence) => {
	if (!rowsMatch(evidence.level, reversed(evidence.placements))) return undefined;
	return {
		kind: 'matrix-order',
		what: tr(
			'You have the right gates, in the opposite order. A circuit runs from left to right. Formulas go the other way: in a matrix product, the gate on the right acts first.'
		),
		aside: tr('The same gates in the opposite order would work too.'),
		where: everyGate(evidence, tr('Read your gates from the last to the first.'))
	};
};

/** U† is T. */
export const inverse: Check = ({ level, placements }) => {
	if (supportOf(level).inputs !== 'every') return undefined;
	const { probe } = spaceOf(level);
	const undone = run(undoing(placements.map(probe.operatorOf)), probe.start);
	if (fidelity(undone, probe.target) < 1 - level.tolerance ** 2) return undefined;
	return {
		kind: 'inverse',
		what: tr(
			'You have built the inverse: your circuit undoes the target, and takes each of its outputs back to the input.'
		),
		aside: tr('As it stands, your circuit is the inverse of the target.')
	};
};

/** U is T with the wires reversed. */
export const bitOrder: Check = (evidence) => {
	const { level, placements, order } = evidence;
	if (supportOf(level).experiments || !rowsMatch(level, upsideDown(placements, level.numQubits))) {
		return undefined;
	}
	return {
		kind: 'bit-order',
		what: `${tr('Your circuit would be right if kets were read the other way round.')} ${bitOrderReminder(order)}`,
		aside: `${tr('Could it be the bit order?')} ${bitOrderReminder(order)}`,
		where: everyGate(
			evidence,
			tr('Picture your circuit upside down, with the top wire at the bottom.')
		)
	};
};
