import { trStored } from '../../language/translate.ts';
import { seededRandom } from '../../math/random.ts';
import { buildLevel } from '../model/define-level.ts';
import type { Level } from '../model/level.ts';
import { MAKERS } from './exercises.ts';
import { RECIPES, REMINDERS } from './recipes.ts';
import { skillOf } from './skills.ts';
import { PRACTICE_TOPICS } from './topics.ts';
import type { PracticeSpec } from './topics.ts';

/** The exercise that a spec names. Its solution is drawn first, so it always has one. */
export function practiceLevel({ topic, difficulty, seed }: PracticeSpec): Level {
	const id = `practice-${topic}-${difficulty}-${seed}`;
	const skill = skillOf(seed);
	const recipe = RECIPES[skill][difficulty];
	const spec = {
		...MAKERS[topic](seededRandom(id), recipe, skill),
		id,
		title: trStored(PRACTICE_TOPICS[topic].title),
		intro: trStored(REMINDERS[skill]),
		numQubits: recipe.numQubits,
		// A search over a few angles proves nothing about all the others.
		par: skill === 'angles' ? {} : { proof: 'search' }
	};
	return { ...buildLevel(spec, 'practice'), seed };
}
