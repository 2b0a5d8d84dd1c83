import { expect, test } from 'vitest';

const sources = import.meta.glob('/src/**/*.svelte', {
	query: '?raw',
	import: 'default',
	eager: true
});

test('every text field says what the keyboard may do to its text', () => {
	const bare = Object.entries(sources).flatMap(([file, source]) =>
		[...String(source).matchAll(/<(?:input|textarea)\s(?:=>|[^>])*>/g)]
			.filter(([tag]) => !/type="(checkbox|radio|range|file|number)"|readonly|_FIELD\}/.test(tag))
			.map(() => file)
	);
	expect(Object.keys(sources).length).toBeGreaterThan(100);
	expect(bare).toEqual([]);
});
