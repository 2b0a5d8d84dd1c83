import { describe, expect, test } from 'vitest';
import { evaluate } from '../../../src/lib/course/grading/evaluate.ts';
import { starsFor } from '../../../src/lib/course/grading/stars.ts';
import { trace } from '../../../src/lib/course/grading/trace.ts';
import { ket } from '../../../src/lib/course/model/kets.ts';
import { layOut } from '../../../src/lib/course/model/layout.ts';
import {
	cx,
	h,
	locked,
	measure,
	move,
	rz,
	sx,
	when,
	x,
	z
} from '../../../src/lib/course/model/moves.ts';
import { describeLevel } from '../../../src/lib/course/model/view.ts';
import { expectClose } from '../../support/closeness.ts';
import { levelById, play, playAfterLocked, rulesBroken, statuses } from '../../support/course.ts';

const SWAP = [cx(0, 1), cx(1, 0), cx(0, 1)];

describe('rows', () => {
	test('are in the engine’s order, each with one of three verdicts', () => {
		const verdict = play('swap', cx(0, 1), cx(1, 0), z(1));
		expect(statuses(verdict)).toEqual(['match', 'phase', 'differs', 'differs']);
		expect(verdict.matchRate).toBe(1 / 4);
	});

	test('pass with angles typed to three decimals, and report the global phase', () => {
		expect(play('h', rz(1.571, 0), sx(0), rz(1.571, 0)).solved).toBe(true);
		expect(play('z', rz(Math.PI, 0)).globalPhase).toBeCloseTo(-Math.PI / 2, 9);
		expect(play('s', rz(1.5, 0)).solved).toBe(false);
	});

	test('break a tie in favour of the row that is listed first', () => {
		const level = levelById('swap');
		// Row |00⟩ differs, and |01⟩ and |10⟩ have opposite signs.
		const answer = layOut([...SWAP, z(0), cx(0, 1), x(1), cx(1, 0), x(1), cx(0, 1)], level.start);
		expect(statuses(evaluate(level, answer, 'q0-first')).slice(1, 3)).toEqual(['phase', 'match']);
		expect(statuses(evaluate(level, answer, 'q0-last')).slice(1, 3)).toEqual(['match', 'phase']);
	});

	test('show a free angle at the value that the student chose', () => {
		const level = levelById('rx');
		const verdict = evaluate(level, { ...level.worked!, parameters: { θ: Math.PI } });
		expect(verdict.angles).toEqual({ values: { θ: Math.PI }, othersFail: false });
		expectClose(verdict.rows[0].kind === 'amplitudes' ? verdict.rows[0].target : [], [0, [0, -1]]);
	});

	test('of a prediction need the right signs, but not the right length', () => {
		const level = levelById('kickback');
		const plus = [1, 1, 1, 1].map((re): [number, number] => [re, 0]);
		expect(statuses(evaluate(level, { outputs: [plus, ket('+-')] }))).toEqual(['match', 'phase']);
		expect(evaluate(level, { outputs: [plus, ket('--')] }).solved).toBe(true);
		expect(statuses(evaluate(level, { outputs: [ket('+')] }))).toEqual(['differs', 'differs']);
	});

	test('of a protocol list every branch, and no state for an entangled wire', () => {
		const outcomesOf = ({ rows: [row] }: ReturnType<typeof play>) =>
			row.kind === 'outcomes' ? row.outcomes : [];
		const [plus, minus] = outcomesOf(playAfterLocked('steer'));
		expect([plus.right, minus.right, minus.reading]).toEqual([true, false, 1]);
		expect(minus.probability).toBeCloseTo(0.5, 12);
		expectClose(minus.state!, ket('-'));
		expect(outcomesOf(playAfterLocked('teleportation'))[0].state).toBeUndefined();
	});
});

describe('rules', () => {
	test.each([
		['swap', [move('swap', 0, 1)], 'SWAP is not in this level’s toolbox.'],
		[
			'swap',
			[{ ...x(1), controls: [{ qubit: 0 }] }],
			'X cannot be controlled, inverted or repeated in this level.'
		],
		['swap', [cx(0, 0)], 'CNOT does not fit the wires that it is on.'],
		['swap', [x(2)], 'X does not fit the wires that it is on.'],
		['swap', [move('constructor', 0)], 'constructor is not in this level’s toolbox.'],
		['swap', [when([0], 1, x(0))], 'X cannot depend on a measurement in this level.'],
		['z', [rz('θ', 0)], 'The angle of Rz must be a number.'],
		['rx', [rz('α/', 0)], 'The angle of Rz must be a number, or use only θ.'],
		['cnot-turned-round', [cx(1, 0)], 'CNOT cannot run q1 → q0 here. The links are: q0 → q1.'],
		['move-a-qubit', SWAP, 'The circuit has 3 gates; the limit is 2.'],
		[
			'shallow-ghz',
			[h(0), cx(0, 1), cx(1, 2), cx(2, 3)],
			'The circuit has depth 4; the limit is 3.'
		],
		['hand-over', [cx(0, 1), cx(1, 0)], 'CNOT is used twice; the limit is 1.'],
		['push-through', [x(0), x(1)], 'The locked CNOT on q0 and q1 is missing.'],
		[
			'push-through',
			[x(0), cx(0, 1)],
			'Your gates must come after the locked gates that open the circuit.'
		],
		[
			'bell-psi-plus',
			[h(0), cx(0, 1), x(1)],
			'Your gates must come before the locked gates that close the circuit.'
		],
		['bell-phi-minus', [h(0), cx(0, 1), z(0)], 'Your gates may go on q1 only.']
	])('%s: %#', (id, moves, message) => {
		const verdict = play(id, ...moves);
		expect(verdict.brokenRules.map((rule) => rule.message)).toEqual([message]);
		expect(verdict.solved).toBe(false);
	});

	test('a gate is not excused by claiming to be locked', () => {
		expect(rulesBroken(play('swap', ...locked(move('swap', 0, 1))))).toEqual(['toolbox']);
		expect(play('swap', ...locked(...SWAP)).cost).toBe(3);
	});

	test('locked gates on different wires may come in either order, and barriers are free', () => {
		const [first, second, ...rest] = levelById('entanglement-swapping').worked!.placements;
		const verdict = play('entanglement-swapping', move('barrier', 0, 1), second, first, ...rest);
		expect(verdict).toMatchObject({ solved: true, overPar: 0 });
	});

	test('a circuit of another width is not solved', () => {
		const verdict = evaluate(levelById('swap'), layOut(SWAP, { numQubits: 3, numClbits: 0 }));
		expect(rulesBroken(verdict)).toEqual(['width']);
	});

	test('endless measuring is refused without following every branch', () => {
		const tosses = Array(60)
			.fill([h(0), measure(0)])
			.flat();
		expect(rulesBroken(play('reset', ...tosses))).toEqual(['cap']);
	});

	test('are put in words for the screen', () => {
		expect(describeLevel(levelById('shallow-ghz')).limits).toEqual([
			'Depth at most 3',
			'Links: q0 ↔ q1, q1 ↔ q2, q2 ↔ q3'
		]);
		expect(describeLevel(levelById('deutsch')).limits).toEqual(['Oracle at most once']);
	});
});

test('stars are for solving, for not seeing the answer, and for par', () => {
	const long = play('swap', x(0), x(0), ...SWAP);
	expect(long.overPar).toBe(2);
	expect(starsFor(long, true)).toEqual({ solved: true, unaided: false, atPar: false, count: 1 });
	expect(starsFor(play('swap', ...SWAP), false).count).toBe(3);
	expect(starsFor(play('swap'), false).count).toBe(0);
});

describe('a trace', () => {
	test('gives the state and the Bloch vectors after each step', () => {
		const level = levelById('bell');
		const frames = trace(level, level.worked!, 0);
		expect(frames.map(({ step }) => step)).toEqual([-1, 0, 1]);
		expectClose(frames[1].amplitudes, ket('+0'));
		expectClose(frames[1].bloch.flat(), [1, 0, 0, 0, 0, 1]);
		expectClose(frames[2].bloch.flat(), [0, 0, 0, 0, 0, 0]);
	});

	test('follows a branch that goes wrong', () => {
		const level = levelById('steer');
		const last = trace(level, level.start, 0).at(-1)!;
		expect(last.readings).toEqual([{ bit: 0, value: 1 }]);
		expectClose(last.bloch[1], [-1, 0, 0]);
	});

	test('refuses a row that does not exist', () => {
		const level = levelById('bell');
		expect(() => trace(level, level.start, 1)).toThrow('The table has no row 2.');
	});
});
