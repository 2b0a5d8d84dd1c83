import { randomInteger } from '../../math/random.ts';
import type { Random } from '../../math/random.ts';
import type { Attempt } from '../attempts/attempt.ts';
import { countMistakes } from '../attempts/history.ts';
import type { MistakeCount } from '../attempts/history.ts';
import { countedAttempts } from '../attempts/log.ts';
import type { AttemptLog } from '../attempts/log.ts';
import { SKILL_FOR, SKILLS } from './skills.ts';
import type { Skill } from './skills.ts';
import { TOPIC_NAMES } from './topics.ts';
import type { Difficulty, PracticeSpec, PracticeTopic } from './topics.ts';

/** About two lessons' worth: a mistake that has been outgrown soon stops counting. */
const RECENT_ATTEMPTS = 40;
const RECENT_IN_TOPIC = 10;
/** A topic that always goes wrong comes up this many times more than one that never does. */
const TOPIC_BOOST = 3;
/** Every skill counts as if it had this many mistakes, so that none stops coming up. */
const SKILL_FLOOR = 2;
/** Seeds this small are short enough to read out to a class. */
const SEEDS_PER_SKILL = 250_000;

export const PRACTICE_PREFIX = 'practice/';

/** Where an exercise's draft, progress and attempts are kept. */
export function practiceKey({ topic, difficulty, seed }: PracticeSpec): string {
	return `${PRACTICE_PREFIX}${topic}/${difficulty}/${seed}`;
}

/** Leaves out version 1 attempts, whose key is the topic alone and does not tell exercises apart. */
export function attemptsInTopic(log: AttemptLog, topic: PracticeTopic): Attempt[] {
	return countedAttempts(log, `${PRACTICE_PREFIX}${topic}/`);
}

/** The student's mistakes of late, the commonest first. */
export function recentMistakes(log: AttemptLog): MistakeCount[] {
	return countMistakes(countedAttempts(log).slice(-RECENT_ATTEMPTS));
}

function weighted<T>(random: Random, items: readonly T[], weightOf: (item: T) => number): T {
	const weights = items.map(weightOf);
	let left = random() * weights.reduce((sum, weight) => sum + weight, 0);
	return items.find((_, at) => (left -= weights[at]) < 0) ?? items[0];
}

function topicWeight(log: AttemptLog, topic: PracticeTopic): number {
	const recent = attemptsInTopic(log, topic).slice(-RECENT_IN_TOPIC);
	const wrong = recent.filter(([, outcome]) => outcome !== 'solved');
	return 1 + (TOPIC_BOOST * wrong.length) / RECENT_IN_TOPIC;
}

export interface Wishes {
	readonly difficulty: Difficulty;
	readonly topic?: PracticeTopic;
	readonly skill?: Skill;
}

/** Draws what the wishes leave open, leaning toward what this student gets wrong. */
export function suggestPractice(log: AttemptLog, wishes: Wishes, random: Random): PracticeSpec {
	const mistakes = recentMistakes(log);
	const skillWeight = (skill: Skill): number =>
		mistakes.reduce(
			(sum, { kind, count }) => sum + (SKILL_FOR[kind] === skill ? count : 0),
			SKILL_FLOOR
		);
	const skill = wishes.skill ?? weighted(random, SKILLS, skillWeight);
	return {
		topic: wishes.topic ?? weighted(random, TOPIC_NAMES, (topic) => topicWeight(log, topic)),
		difficulty: wishes.difficulty,
		seed: SKILLS.length * randomInteger(random, SEEDS_PER_SKILL) + SKILLS.indexOf(skill)
	};
}
