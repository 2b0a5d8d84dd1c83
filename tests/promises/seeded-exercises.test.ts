import * as v from 'valibot';
import { expect, test } from 'vitest';
import { loadLevel } from '$lib/course/load-level.ts';
import { levelSourceSchema } from '$lib/course/model/source-schema.ts';
import { readPracticeLink } from '$lib/course/practice/link.ts';
import { summaryOf } from './exercise-summary.ts';
import links from './samples/practice-links.json';
import sources from './samples/seeded-sources.json';

// Links and hand-ins name an exercise by its seed alone. Add to these samples; never change one.
test.each(Object.entries(links))(
	'%s opens the exercise that it always did',
	async (link, summary) => {
		const { spec } = readPracticeLink(link.split('?')[1]);
		expect(summaryOf(await loadLevel({ kind: 'practice', ...spec }))).toBe(summary);
	}
);

test.each(sources)('$source draws the target that it always did', async ({ source, summary }) => {
	expect(summaryOf(await loadLevel(v.parse(levelSourceSchema, source)))).toBe(summary);
});
