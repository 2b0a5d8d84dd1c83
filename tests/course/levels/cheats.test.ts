import { describe, expect, test } from 'vitest';
import { angleValue } from '../../../src/lib/circuit/angles/angle.ts';
import { evaluate, solves } from '../../../src/lib/course/grading/evaluate.ts';
import { courseLevels } from '../../../src/lib/course/levels/all.generated.ts';
import {
	ccx,
	cx,
	h,
	measure,
	move,
	s,
	swap,
	when,
	x,
	z
} from '../../../src/lib/course/model/moves.ts';
import { range } from '../../../src/lib/math/bits.ts';
import { levelById, play, playAfterLocked, rulesBroken, statuses } from '../../support/course.ts';

describe('a black box', () => {
	test.each(
		courseLevels.flatMap((level) =>
			level.goal.kind === 'black-box' ? [{ ...level, goal: level.goal }] : []
		)
	)('in $id cannot be passed by a fixed answer', (level) => {
		const { bits } = level.goal;
		// With every rule lifted: clear each answer wire, set it as chosen, and read it.
		const cleared = bits.flatMap((bit) => [measure(bit), when([bit], 1, x(bit))]);
		for (const answer of range(2 ** bits.length)) {
			const set = bits.filter((_, at) => (answer >> at) & 1).map((bit) => x(bit));
			const verdict = play(level.id, ...cleared, ...set, ...bits.map(measure));
			const outcomes = verdict.rows.flatMap((row) => (row.kind === 'outcomes' ? row.outcomes : []));
			expect(new Set(outcomes.map(({ reading }) => reading))).toEqual(new Set([answer]));
			expect(verdict.matchRate).toBeLessThan(1);
		}
	});

	test('cannot be asked more often than the level allows', () => {
		const oracle = move('oracle', 0, 1);
		const verdict = play('deutsch', move('oracle', 1, 0), x(1), move('oracle', 1, 0), measure(0));
		expect(verdict).toMatchObject({ matchRate: 1, solved: false });
		expect(rulesBroken(verdict)).toEqual(['cap']);
		expect(rulesBroken(play('deutsch', { ...oracle, repeat: 2 }, measure(0)))).toEqual(['toolbox']);
	});

	test('cannot be replaced by one that the answer brings with it', () => {
		const level = levelById('deutsch');
		const body = { numQubits: 2, numClbits: 0, placements: [] };
		const customGates = { oracle: { kind: 'circuit', label: 'Oracle', body } } as const;
		expect(evaluate(level, { ...level.worked!, customGates })).toEqual(
			evaluate(level, level.worked!)
		);
	});

	test('gives no answer until it is measured', () => {
		const verdict = play('read-a-qubit');
		expect(statuses(verdict)).toEqual(['differs', 'differs']);
		expect(rulesBroken(verdict)).toEqual(['measurement']);
	});
});

describe('teleportation', () => {
	test.each([
		['a swap', [swap(0, 2)], 'toolbox'],
		['a swap made of CNOTs', [cx(0, 2), cx(2, 0), cx(0, 2)], 'links'],
		[
			'controlled gates in place of measurements',
			[cx(0, 1), h(0), cx(1, 2), h(2), cx(0, 2), h(2)],
			'links'
		]
	])('cannot be passed by %s', (_, moves, rule) => {
		const verdict = playAfterLocked('teleportation', ...moves);
		expect(verdict).toMatchObject({ matchRate: 1, solved: false });
		expect(rulesBroken(verdict)).toContain(rule);
	});

	test.each([[[]], [[x(2)]], [[h(2)]], [[h(2), s(2)]]])(
		'cannot be passed by preparing a tested state',
		(prepare) => {
			const verdict = playAfterLocked('teleportation', measure(2), when([2], 1, x(2)), ...prepare);
			expect(verdict.matchRate).toBe(1 / 4);
		}
	);

	test('cannot be passed by measuring the message and sending the bit', () => {
		const moves = [measure(2), when([2], 1, x(2)), measure(0), when([0], 1, x(2))];
		expect(statuses(playAfterLocked('teleportation', ...moves))).toEqual([
			'match',
			'match',
			'differs',
			'differs'
		]);
	});

	test('cannot borrow the locked CNOT to carry the message', () => {
		const smuggled = [
			cx(0, 1),
			cx(1, 0),
			h(1),
			h(1),
			cx(1, 2),
			h(1),
			measure(1),
			when([1], 1, z(2))
		];
		const verdict = play('teleportation', ...smuggled);
		expect(verdict).toMatchObject({ matchRate: 1, solved: false });
		expect(rulesBroken(verdict)).toEqual(['order']);
	});

	test('needs both corrections on every branch', () => {
		const measured = [cx(0, 1), h(0), measure(0), measure(1)];
		const verdict = playAfterLocked('teleportation', ...measured, when([1], 1, x(2)));
		expect(statuses(verdict)).toEqual(['match', 'match', 'phase', 'phase']);
	});
});

test('error correction cannot leave the noise out, or decode before it', () => {
	const [encode, noise] = [[cx(0, 1), cx(0, 2)], move('noise', 0, 1, 2)];
	expect(rulesBroken(play('mend-bit-flip', ...encode, ...encode))).toEqual(['locked']);
	expect(rulesBroken(play('mend-bit-flip', ...encode, ccx(1, 2, 0), noise))).toEqual(['order']);
});

test.each(courseLevels.filter(({ start }) => start.parameters))(
	'$id cannot be passed by one fixed angle',
	(level) => {
		const fixed = level.worked!.placements.map((gate) => ({
			...gate,
			params: gate.params?.map((angle) => angleValue(angle, level.start.parameters))
		}));
		const verdict = evaluate(level, { ...level.start, placements: fixed });
		expect(verdict).toMatchObject({ solved: false, angles: { othersFail: true } });
		expect(verdict.matchRate).toBeLessThan(1);
		expect(solves(level, fixed)).toBe(false);
	}
);
