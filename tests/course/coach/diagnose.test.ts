import { describe, expect, test } from 'vitest';
import { diagnose } from '$lib/course/coach/diagnose.ts';
import { explain } from '$lib/course/coach/explain.ts';
import { MISTAKE_KINDS, type MistakeKind } from '$lib/course/coach/mistakes.ts';
import { layOut } from '$lib/course/model/layout.ts';
import {
	ccx,
	crz,
	cx,
	cz,
	h,
	measure,
	rx,
	ry,
	rz,
	s,
	sdg,
	sx,
	t,
	tdg,
	when,
	x,
	z
} from '$lib/course/model/moves.ts';
import { levelById } from '../../support/course.ts';
import { buildingLevels, built, predicted, type Try } from './circuits.ts';

const { PI } = Math;
const SENT = [cx(0, 1), h(0), measure(0), measure(1)];

const about = ([id, answer]: Try) => diagnose(levelById(id), answer)!;

/** For each mistake, answers that make it, and wrong answers much like them that do not. */
const CASES: Record<MistakeKind, { made: Try[]; notMade: Try[] }> = {
	'relative-phase': {
		made: [built('h', sx(0)), built('y', x(0)), predicted('follow-the-phase', '+')],
		notMade: [built('y', z(0)), built('bell', h(0), h(1)), predicted('follow-the-phase', '0')]
	},
	'matrix-order': {
		made: [
			built('order-matters', t(0), h(0)),
			built('undo', sdg(0), h(0), tdg(0)),
			built('u', rz('φ', 0), ry('θ', 0), rz('λ', 0))
		],
		notMade: [built('order-matters', s(0), h(0)), built('u', ry('θ', 0), rz('λ', 0), rz('φ', 0))]
	},
	inverse: {
		made: [
			built('s-dagger', s(0)),
			built('sx-dagger', sx(0)),
			built('order-matters', s(0), s(0), s(0), t(0), h(0))
		],
		notMade: [built('s-dagger', z(0)), built('order-matters', t(0), h(0))]
	},
	'bit-order': {
		made: [built('nand', ccx(2, 1, 0), x(0)), built('or', cx(2, 0), cx(1, 0), ccx(2, 1, 0))],
		notMade: [built('nand', ccx(0, 2, 1), x(1)), built('cnot', x(1))]
	},
	'control-target': {
		made: [
			built('cnot', cx(1, 0)),
			built('swap', cx(0, 1), cx(0, 1), cx(0, 1)),
			predicted('follow-the-bits', '10')
		],
		notMade: [built('swap', cx(0, 1), cx(1, 0)), built('ghz', h(0), cx(1, 0), cx(2, 1))]
	},
	'wrong-wire': {
		made: [built('read-the-table', x(0)), built('cz', h(1), cx(0, 1), h(0))],
		notMade: [built('cnot', cx(1, 0)), built('cz', h(1), cx(0, 1), x(0))]
	},
	'wrong-order': {
		made: [built('cz', h(1), h(1), cx(0, 1)), built('hzh', h(0), h(0), z(0))],
		notMade: [built('cz', h(1), h(1), cx(1, 0))]
	},
	'extra-gate': {
		made: [built('flip', x(0), x(0)), built('bell', h(0), cx(0, 1), x(1))],
		notMade: [built('bell', h(0), cx(0, 1), x(1), z(0)), built('bell', h(0))]
	},
	'missing-gate': {
		made: [built('swap', cx(0, 1), cx(1, 0)), built('x-basis', h(0))],
		notMade: [built('swap', cx(0, 1)), built('bell')]
	},
	'wrong-gate': {
		made: [built('bell', h(0), cz(0, 1)), built('z', x(0))],
		notMade: [built('bell', x(0), cz(0, 1)), built('s', rz(1, 0))]
	},
	'wrong-condition': {
		made: [
			built('teleportation', ...SENT, when([0], 1, x(2)), when([0], 1, z(2))),
			built('teleportation', ...SENT, when([1], 1, x(2)), z(2))
		],
		notMade: [built('teleportation', ...SENT, when([1], 1, x(2)), when([0], 1, x(2)))]
	},
	'angle-sign': {
		made: [built('s-dagger', rz(PI / 2, 0)), built('rx', h(0), rz('-θ', 0), h(0))],
		notMade: [built('s-dagger', rz(PI / 4, 0))]
	},
	'angle-factor': {
		made: [
			built('s', rz(PI / 4, 0)),
			built('t', rz(PI / 2, 0)),
			built('rx', h(0), rz('θ/2', 0), h(0))
		],
		notMade: [built('s', rz(PI / 6, 0)), built('s', rz(-PI / 4, 0))]
	},
	'angle-axis': {
		made: [built('u', rz('λ', 0), rx('θ', 0), rz('φ', 0))],
		notMade: [built('u', rz('λ', 0), rx('θ/2', 0), rz('φ', 0))]
	},
	'angle-degrees': {
		made: [built('z', rz(180, 0)), built('t', rz(45, 0))],
		notMade: [built('z', rz(90, 0)), built('t', rz(PI, 0))]
	},
	'wrong-angle': {
		made: [built('s', rz(1, 0)), built('rx', h(0), rz(PI / 3, 0), h(0))],
		notMade: [built('x', rz(1, 0))]
	},
	'controlled-phase': {
		made: [
			built('controlled-phase', crz('θ', 0, 1)),
			built('controlled-s', t(1), cx(0, 1), tdg(1), cx(0, 1))
		],
		notMade: [built('controlled-s', cz(0, 1)), built('swap', cx(0, 1), cx(1, 0), cx(0, 1), z(0))]
	},
	'helper-entangled': {
		made: [
			built('uncompute', ccx(0, 1, 3), ccx(2, 3, 4)),
			built('phase-by-helper', ccx(0, 1, 2), t(2)),
			built('hand-over', cx(0, 1))
		],
		notMade: [
			built('uncompute', ccx(0, 1, 3)),
			built('uncompute', ccx(0, 1, 3), ccx(2, 3, 4), ccx(0, 1, 3), x(3))
		]
	},
	'measured-early': {
		made: [
			built('x-basis', measure(0), h(0)),
			built(
				'teleportation',
				cx(0, 1),
				measure(0),
				h(0),
				measure(1),
				when([1], 1, x(2)),
				when([0], 1, z(2))
			)
		],
		notMade: [built('x-basis', z(0), measure(0)), built('x-basis', h(0), x(0), measure(0))]
	},
	'gate-skipped': {
		made: [predicted('toss-twice', '+'), predicted('follow-the-bits', '11')],
		notMade: [predicted('toss-twice', '1')]
	},
	kickback: {
		made: [predicted('kickback', '++', '+-')],
		notMade: [predicted('kickback', '00'), predicted('follow-the-bits', '11')]
	}
};

describe.each(MISTAKE_KINDS)('%s', (kind) => {
	test.each(CASES[kind].made)('is named first in %s', (...answer) => {
		const diagnosis = about(answer);
		expect(diagnosis.kind).toBe(kind);
		expect(diagnosis.witness?.text).toMatch(/input|row/i);
	});

	test.each(CASES[kind].notMade)('is not named in %s', (...answer) => {
		expect(about(answer).kinds).not.toContain(kind);
	});
});

test('a solution has no diagnosis', () => {
	expect(buildingLevels.filter((level) => diagnose(level, level.worked!))).toEqual([]);
});

test('an ignored phase is shown by a superposed input', () => {
	expect(about(built('s', z(0))).witness?.text).toBe(
		'Try the input 1/√2 |0⟩ + 1/√2 |1⟩. Global phase aside,\nyou get 1/√2 |0⟩ − 1/√2 |1⟩,\nbut should get 1/√2 |0⟩ + i/√2 |1⟩.'
	);
});

test('a level about odds is told in odds, and a disturbed state is named', () => {
	const { worked, start } = levelById('grover-3');
	const secondRound = worked!.placements.findLastIndex(({ gate }) => start.customGates?.[gate]);
	const oneRound = worked!.placements.filter(({ clbits }, at) => at < secondRound || clbits);
	expect(about(['grover-3', layOut(oneRound, start)]).witness?.text).toMatch(
		/in 78.1% of runs, which is short of 90%/
	);

	const code = levelById('find-bit-flip');
	const peeking = layOut([...code.worked!.placements, measure(0)], code.start);
	expect(about(['find-bit-flip', peeking]).witness?.text).toContain(
		'disturbs the state of q0, q1 and q2'
	);
});

test('a measurement that no later time would excuse is not called early', () => {
	const code = levelById('find-bit-flip');
	const peeking = layOut([...code.worked!.placements, measure(0)], code.start);
	expect(about(['find-bit-flip', peeking]).kinds[0]).toBe('extra-gate');
});

test('where only chances are graded, the coach asks for no phases', () => {
	const { kinds, witness } = about(built('two-coins', x(0), h(0), x(1)));
	expect(witness?.text.replaceAll('\u00a0', ' ')).toBe(
		'Input |00⟩ ends with the chances |01⟩ 50% and |11⟩ 50%. They should be |00⟩ 25%, |01⟩ 25%, |10⟩ 25% and |11⟩ 25%.'
	);
	expect(kinds).toContain('missing-gate');
});

test('kets and advice follow the student’s bit order', () => {
	const [id, answer] = built('read-the-table', x(0));
	const { what, witness } = diagnose(levelById(id), answer, 'q0-last')!;
	expect(what).toContain('q0, is the rightmost digit');
	expect(witness?.text).toBe('Input |00⟩ ends as |01⟩, but should end as |10⟩.');
});

test('“what” keeps the place back, and “where” marks it', () => {
	const { what, where } = about(built('swap', cx(0, 1), cx(0, 1), cx(0, 1)));
	expect(what).not.toMatch(/step|q\d/);
	expect(where).toEqual({ text: 'Look at the CNOT in step 2.', placements: [1] });
});

test.each([
	[/A good start.*finish with 2 more/, built('rx', rz('θ', 0))],
	[/in 2 changes, though it does not keep/, built('and', cx(0, 2), cx(1, 2))],
	[
		/no short way on/,
		built('toffoli', h(0), t(0), cx(0, 1), h(1), t(1), cx(2, 0), h(0), tdg(0), h(0))
	],
	[/right for one angle only/, built('rx', h(0), rz(PI / 3, 0), h(0))],
	[/Every row matches.*the limit is 2/, built('own-inverse', h(0), x(0), x(0), s(0))],
	[/Right so far/, predicted('toss-twice', '0')]
])('the coach says %s', (words, [id, answer]) => {
	const { headline, what } = explain(levelById(id), answer, 'q0-first')!;
	expect(`${headline} ${what}`).toMatch(words);
});
