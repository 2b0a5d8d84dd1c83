import { documentToCircuit } from '../../circuit/document/to-circuit.ts';
import type { Circuit } from '../../circuit/model.ts';
import { QuantumError } from '../../errors.ts';
import { tr } from '../../language/translate.ts';
import { plainText } from '../lesson/markup.ts';
import { courseLevels } from '../levels/all.generated.ts';
import type { Level, Par } from '../model/level.ts';
import { ruleSentences } from '../model/rule-sentences.ts';

/**
 * A level as programs see it. Its texts are plain, and their kets list q0 first.
 * Each read of `start` or `solution` gives a new circuit, which the caller may change.
 */
export interface CourseLevel {
	readonly id: string;
	readonly title: string;
	readonly chapter: string;
	readonly kind: 'gate' | 'state' | 'black-box' | 'protocol' | 'predict';
	readonly numQubits: number;
	readonly task: string;
	readonly intro: string;
	readonly hints: readonly string[];
	readonly takeaway: string;
	/** The names of the operations on offer. */
	readonly toolbox: readonly string[];
	/** Its other limits, in words. */
	readonly limits: readonly string[];
	/** The circuit that the student is given. On a predict level, the one to predict. */
	readonly start: Circuit;
	/** None on a predict level. */
	readonly solution?: Circuit;
	readonly par?: Par;
}

function published(level: Level): CourseLevel {
	const { id, title, chapter, numQubits, worked, par } = level;
	const plain = (text: string): string => plainText(text, 'q0-first');
	return {
		id,
		title,
		chapter,
		// A kind of goal joins the published type only once the course has a level of it.
		kind: level.goal.kind as CourseLevel['kind'],
		numQubits,
		task: plain(level.task),
		intro: plain(level.intro),
		hints: level.hints.map(plain),
		takeaway: plain(level.takeaway),
		toolbox: [...level.toolbox],
		limits: ruleSentences(level),
		get start() {
			return documentToCircuit(level.start);
		},
		get solution() {
			return worked && documentToCircuit(worked);
		},
		...(par && { par: { ...par } })
	};
}

/** Every level, in the order of the course. */
export const levels: readonly CourseLevel[] = courseLevels.map(published);

/** The course's own record of a level, which no program can have changed. */
export function levelBehind(level: CourseLevel): Level {
	const found = courseLevels.find(({ id }) => id === level?.id);
	if (found) return found;
	throw new QuantumError('unknown-level', tr('The level must be one of the entries of `levels`.'));
}
