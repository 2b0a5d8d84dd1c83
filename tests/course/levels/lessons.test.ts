import { describe, expect, test } from 'vitest';
import { trace } from '../../../src/lib/course/grading/trace.ts';
import { findEntry, glossaryEntries } from '../../../src/lib/course/lesson/glossary.ts';
import { readMarkup } from '../../../src/lib/course/lesson/markup.ts';
import { courseLevels } from '../../../src/lib/course/levels/all.generated.ts';
import { layOut } from '../../../src/lib/course/model/layout.ts';
import {
	ccx,
	cx,
	cz,
	each,
	h,
	measure,
	move,
	ry,
	s,
	sx,
	x,
	z
} from '../../../src/lib/course/model/moves.ts';
import { formatState } from '../../../src/lib/math/notation.ts';
import { levelById, play, playAfterLocked, statuses } from '../../support/course.ts';

const textsOf = ({ task, formula, intro, maths, hints, takeaway }: (typeof courseLevels)[0]) =>
	[task, formula, intro, maths, ...hints, takeaway].filter((text) => text !== undefined);

const owners = [
	...courseLevels.map((level) => ({ id: level.id, texts: textsOf(level) })),
	...glossaryEntries()
		.filter(({ gate }) => !gate)
		.map(({ id, text }) => ({ id, texts: [text] }))
];
const spansOf = (texts: string[]) => texts.flatMap((text) => readMarkup(text, 'q0-first'));

test.each(owners)('$id links only to glossary entries, and leaves no mark unread', ({ texts }) => {
	const spans = spansOf(texts);
	expect(spans.filter((span) => span.kind === 'term' && !findEntry(span.term))).toEqual([]);
	expect(spans.filter(({ kind, text }) => kind !== 'ket' && /[[\]*|⟩]/.test(text))).toEqual([]);
});

test('every idea in the glossary is linked from somewhere', () => {
	const linked = spansOf(owners.flatMap(({ texts }) => texts)).map(
		(span) => 'term' in span && span.term
	);
	expect(glossaryEntries().filter(({ id, gate }) => !gate && !linked.includes(id))).toEqual([]);
});

test.each(courseLevels)(
	'$id has two hints or more, and a short introduction',
	({ hints, intro }) => {
		expect(hints.length).toBeGreaterThanOrEqual(2);
		expect(intro.split(' ').length).toBeLessThanOrEqual(65);
	}
);

describe('what the lessons claim', () => {
	test.each([
		['global-phase', [x(0), z(0), x(0)]],
		['s-dagger', [s(0), z(0)]],
		['open-control', [x(0), cx(0, 1), x(0)]],
		['minus', [h(0), z(0)]],
		['bit-oracle', [x(1), ccx(0, 1, 2), x(1)]],
		['phase-oracle', [x(1), cz(0, 1), x(1)]]
	])('the other way to solve %s works', (id, moves) => {
		expect(play(id, ...moves).solved).toBe(true);
	});

	test.each([
		['bell-psi-minus', [x(0), z(0)], 1],
		['find-phase-flip', [...each(h, 0, 1, 2), cx(0, 1), cx(0, 2), measure(1), measure(2)], 1]
	])('the longer way to solve %s works', (id, moves, overPar) => {
		expect(playAfterLocked(id, ...moves)).toMatchObject({ solved: true, overPar });
	});

	test.each([
		['follow-the-bits', 0, '|01⟩'],
		['kickback', 1, '1/2 |00⟩ − 1/2 |01⟩ − 1/2 |10⟩ + 1/2 |11⟩'],
		['no-cloning', 1, '1/√2 |00⟩ − 1/√2 |11⟩'],
		['both-tracks', 0, '1/√2 |010⟩ + 1/√2 |101⟩'],
		['mirror', 0, '|10⟩'],
		['follow-an-error', 0, '1/√2 |010⟩ − 1/√2 |110⟩']
	])('%s ends as its takeaway says', (id, row, output) => {
		const level = levelById(id);
		expect(formatState(trace(level, level.start, row).at(-1)!.amplitudes, 'q0-first')).toBe(output);
	});

	test('the W state passes through the parts that its hints name', () => {
		const level = levelById('w');
		const kets = trace(level, level.worked!, 0).map(({ amplitudes }) =>
			formatState(amplitudes, 'q0-first')
				.match(/\d{3}(?=⟩)/g)!
				.join(' ')
		);
		expect([kets[2], kets[4]]).toEqual(['000 100 110', '000 101 110']);
	});

	test('√X has the chances of H, and an S after it makes the first row match', () => {
		expect(statuses(play('h', sx(0)))).toEqual(['phase', 'phase']);
		expect(statuses(play('h', sx(0), s(0)))).toEqual(['match', 'phase']);
	});

	test('the six gates that the hints for a phase flip begin with mend it', () => {
		const moves = [h(0), h(1), h(2), cx(0, 1), cx(0, 2), ccx(1, 2, 0)];
		expect(playAfterLocked('mend-phase-flip', ...moves)).toMatchObject({
			solved: true,
			overPar: 1
		});
	});

	test('1.911 is close enough for thirds', () => {
		const level = levelById('three-ways');
		const moves = [ry(1.911, 0), ...level.worked!.placements.slice(1)];
		expect(play('three-ways', ...layOut(moves, level.start).placements).solved).toBe(true);
	});

	test.each([
		[1, 78],
		[2, 95],
		[3, 33]
	])('%i rounds of search in eight succeed %i times in 100', (rounds, percent) => {
		const round = [move('oracle', 0, 1, 2), move('diffuse', 0, 1, 2)];
		const moves = [
			...each(h, 0, 1, 2),
			...Array(rounds).fill(round).flat(),
			...each(measure, 0, 1, 2)
		];
		const chances = play('grover-3', ...moves).rows.map(
			(row) =>
				row.kind === 'outcomes' &&
				Math.round(100 * row.outcomes.find(({ right }) => right)!.probability)
		);
		expect(chances).toEqual(Array(8).fill(percent));
	});
});
