import type { HelpStep } from '$lib/course/coach/help.ts';
import { msg } from '$lib/language/translate.ts';

/** How a teacher chooses the most that the coach may say. Show each with `trStored`. */
export const HELP_CHOICES: Readonly<Record<HelpStep, string>> = {
	none: msg('Nothing'),
	hints: msg('Written hints only'),
	what: msg('Hints, and what is wrong'),
	where: msg('Hints, what is wrong, and where'),
	edit: msg('All that, and the next edit'),
	solution: msg('Everything, the solution too')
};
