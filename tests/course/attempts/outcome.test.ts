import { expect, test } from 'vitest';
import { outcomeOf } from '$lib/course/attempts/outcome.ts';
import { explain } from '$lib/course/coach/explain.ts';
import { layOut } from '$lib/course/model/layout.ts';
import { cx, cz, h, rx, rz, x, z } from '$lib/course/model/moves.ts';
import { range } from '$lib/math/bits.ts';
import { firstAngles } from '$lib/ui/editor/model/angles.ts';
import { levelById } from '../../support/course.ts';
import { built, predicted, sampledLevels } from '../coach/circuits.ts';

const outcome = ([id, answer]) => outcomeOf(levelById(id), answer);

test('no right move on the way to a worked solution is a mistake, its angle set or not', () => {
	const blamed = sampledLevels.flatMap((level) => {
		const { placements } = level.worked!;
		const own = placements.filter(({ locked }) => !locked);
		const stages = range(own.length).flatMap((at) => {
			const sofar = placements.filter((move) => move.locked || own.indexOf(move) <= at);
			const unset = sofar.map((move) =>
				move === own[at] && move.params ? { ...move, params: firstAngles(move) } : move
			);
			return own[at].params ? [sofar, unset] : [sofar];
		});
		const outcomes = stages.map((moves) => outcomeOf(level, layOut(moves, level.start)));
		return outcomes.some((each) => each && each !== 'solved') ? [[level.id, outcomes]] : [];
	});
	expect(blamed).toEqual([]);
});

test.each([
	['another right way', built('swap', cx(1, 0), cx(0, 1))],
	['the outer gates first', built('cz', h(1), h(1))],
	['the editor’s own angle', built('t', rz(Math.PI / 2, 0))],
	['the editor’s own angle, with gates to come', built('rx', h(0), rz(Math.PI / 2, 0))],
	['a faulty start', ['mend-the-chain', levelById('mend-the-chain').start]],
	['a prediction that is right so far', predicted('toss-twice', '0')]
])('%s is unfinished', (_, answer) => {
	expect(outcome(answer)).toBeUndefined();
});

test.each([
	['control-target', built('swap', cx(0, 1), cx(0, 1), cx(0, 1))],
	['wrong-gate', built('bell', h(0), cz(0, 1))],
	['extra-gate', built('flip', x(0), x(0))],
	['relative-phase', built('s', z(0))],
	['angle-factor', built('s', rz(Math.PI / 4, 0))],
	['angle-axis', built('u', rz('λ', 0), rx('θ', 0), rz('φ', 0))],
	['gate-skipped', predicted('toss-twice', '+')],
	['other', built('and', cx(0, 2), cx(1, 2))],
	['solved', built('flip', x(0))]
])('%s is recorded', (expected, answer) => {
	expect(outcome(answer)).toBe(expected);
});

test('the coach says what is off in an unfinished circuit, and pins no mistake on it', () => {
	const [id, answer] = built('t', rz(Math.PI / 2, 0));
	const { kind, what } = explain(levelById(id), answer, 'q0-first')!;
	expect(kind).toBeUndefined();
	expect(what).toContain('factor of two');
});
