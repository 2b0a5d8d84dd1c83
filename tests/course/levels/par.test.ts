import { expect, test } from 'vitest';
import { solves } from '$lib/course/grading/evaluate.ts';
import { courseLevels } from '$lib/course/levels/all.generated.ts';
import type { Level } from '$lib/course/model/level.ts';
import type { Move } from '$lib/course/model/moves.ts';
import { levelById } from '../../support/course.ts';
import { SWEEP } from '../../support/sweep.ts';
import { searchBelowPar } from './par-search.ts';

const BUDGET = 60_000;

const searched = courseLevels.filter(({ par }) => par?.proven && !par.citation);
const withPar = (level: Level, value: number) => ({ ...level, par: { ...level.par!, value } });

test.each(searched.filter((_, at) => SWEEP || at % 6 === 0))(
	'nothing beats the par of $id',
	(level) => {
		expect(level.seed, 'a proof for one random target says nothing of the others').toBeUndefined();
		expect(searchBelowPar(level, Infinity)).toBe('proven');
	}
);

test.each([
	'cz',
	'h',
	'or',
	'turn-it-backwards',
	'superdense-coding',
	'deutsch',
	'hand-over',
	'shallow-ghz'
])('the search finds a solution of %s once par is raised', (id) => {
	const level = levelById(id);
	const raised = withPar(level, level.par!.value + 1);
	expect(solves(level, searchBelowPar(raised, BUDGET) as Move[])).toBe(true);
});

test('a par that only an angle off the grid beats is not called proven', () => {
	expect(searchBelowPar(withPar(levelById('biased-coin'), 2), BUDGET)).not.toBe('proven');
	expect(searchBelowPar(withPar(levelById('rx'), 4), BUDGET)).not.toBe('proven');
});
