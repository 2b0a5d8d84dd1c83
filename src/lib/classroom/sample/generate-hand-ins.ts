import type { CircuitDocument } from '../../circuit/document/types.ts';
import { attemptAt, MILLISECONDS_PER_MINUTE } from '../../course/attempts/attempt.ts';
import type { Attempt, AttemptOutcome } from '../../course/attempts/attempt.ts';
import { loadLevel } from '../../course/load-level.ts';
import { tr } from '../../language/translate.ts';
import { range } from '../../math/bits.ts';
import { pick, randomInteger, seededRandom, shuffled, type Random } from '../../math/random.ts';
import type { Assignment, Exercise } from '../assignment.ts';
import type { HandIn, Work } from '../hand-in.ts';
import { markAnswer } from '../report/mark.ts';
import { slipsOf } from './slips.ts';

interface Try {
	readonly answer: CircuitDocument;
	readonly outcome: AttemptOutcome;
}

/** What a class may come up with for an exercise. */
interface Repertoire {
	readonly exercise: string;
	readonly solution: Try;
	/** The earlier, the more often it is made. */
	readonly slips: readonly Try[];
}

const MINUTES_PER_WEEK = 7 * 24 * 60;
const LESSONS = 3;
const LESSON_MINUTES = 45;
const MOST_TRIES = 3;

async function repertoireOf({ id, source }: Exercise, random: Random): Promise<Repertoire[]> {
	const level = await loadLevel(source);
	if (!level.worked) return [];
	const distinct = new Map(
		slipsOf(level, level.worked, random).map((answer) => [JSON.stringify(answer), answer])
	);
	const slips = shuffled(random, [...distinct.values()]).flatMap((answer): Try[] => {
		const mark = markAnswer(level, answer);
		// The editor would not let a student break a rule, as by moving a locked gate.
		if (mark.status !== 'wrong' || mark.brokenRule || mark.excuse) return [];
		return [{ answer, outcome: mark.mistake ?? 'other' }];
	});
	return [{ exercise: id, solution: { answer: level.worked, outcome: 'solved' }, slips }];
}

/** A student tries until it is solved or their patience ends; `skill` is the chance at each try. */
function workOn(known: Repertoire, skill: number, start: number, random: Random): Work {
	const tries: Try[] = [];
	const patience = 1 + randomInteger(random, MOST_TRIES);
	while (tries.length < patience && tries.at(-1) !== known.solution) {
		const slip = known.slips[Math.floor(random() ** 3 * known.slips.length)];
		tries.push(slip && random() > skill ? slip : known.solution);
	}
	const asked = randomInteger(random, tries.length) > 0;
	return {
		exercise: known.exercise,
		answer: tries.at(-1)?.answer,
		help: asked ? pick(random, ['hints', 'what', 'where'] as const) : 'none',
		attempts: tries.map(({ outcome }, index): Attempt =>
			attemptAt((start + 2 * index) * MILLISECONDS_PER_MINUTE, outcome, 'left')
		)
	};
}

/** Made-up hand-ins from weekly lessons that end `now`. Every answer in them is really diagnosed. */
export async function generateHandIns(
	assignment: Assignment,
	students: number,
	now: number
): Promise<HandIn[]> {
	const random = seededRandom('sample-class');
	const repertoires: Repertoire[] = [];
	for (const exercise of assignment.exercises) {
		repertoires.push(...(await repertoireOf(exercise, random)));
	}
	const lastLesson = Math.floor(now / MILLISECONDS_PER_MINUTE) - LESSON_MINUTES;
	return range(students).map((index): HandIn => {
		const skill = 0.25 + 0.7 * random();
		const reached = repertoires.length - (random() > skill + 0.35 ? 1 : 0);
		const work = repertoires.slice(0, reached).map((known, place) => {
			const weeksAgo = LESSONS - 1 - Math.floor((LESSONS * place) / repertoires.length);
			const start = lastLesson - weeksAgo * MINUTES_PER_WEEK + randomInteger(random, 30);
			return workOn(known, skill, start, random);
		});
		return {
			assignment: assignment.id,
			title: assignment.title,
			student: `generated-${index + 1}`,
			name: tr('Student {number}', { number: index + 1 }),
			sentAt: now,
			work
		};
	});
}
