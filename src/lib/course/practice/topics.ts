import { msg } from '../../language/translate.ts';

/** The keys stand in links and assignments, so none may be renamed or removed. */
export const PRACTICE_TOPICS = {
	gate: { title: msg('Match a gate'), summary: msg('Build a circuit with a given truth table.') },
	state: { title: msg('Make a state'), summary: msg('Turn all zeros into a given state.') },
	repair: { title: msg('Repair'), summary: msg('Find the slip in a circuit that almost works.') },
	shorten: { title: msg('Shorten'), summary: msg('Do the same job with fewer gates.') },
	predict: {
		title: msg('Predict'),
		summary: msg('Work out what a circuit gives before you see it.')
	}
} as const;

export type PracticeTopic = keyof typeof PRACTICE_TOPICS;

export const TOPIC_NAMES = Object.keys(PRACTICE_TOPICS) as PracticeTopic[];

export const DIFFICULTIES = ['easy', 'medium', 'hard'] as const;

export type Difficulty = (typeof DIFFICULTIES)[number];

export const DIFFICULTY_TITLES: Readonly<Record<Difficulty, string>> = {
	easy: msg('Easy'),
	medium: msg('Medium'),
	hard: msg('Hard')
};

/** Names one exercise: the same three values give the same exercise on every device. */
export interface PracticeSpec {
	readonly topic: PracticeTopic;
	readonly difficulty: Difficulty;
	/** A whole number from 0 to 2³¹ − 1. */
	readonly seed: number;
}
