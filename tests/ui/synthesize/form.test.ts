import { render, screen } from '@testing-library/svelte';
import { beforeEach, expect, test } from 'vitest';
import { openRecord } from '$lib/storage/backup/open-record.ts';
import { combine } from '$lib/storage/combine.ts';
import { newId } from '$lib/storage/ids.ts';
import { scopeRecordsTo } from '$lib/storage/record.ts';
import { synthesisForms } from '$lib/storage/records/synthesis.ts';
import { messages } from '$lib/ui/controls/messages.svelte.ts';
import EarlierEntries from '$lib/ui/synthesize/EarlierEntries.svelte';
import { Form } from '$lib/ui/synthesize/form.svelte.ts';
import { user } from '../editor/driver.ts';

beforeEach(() => {
	scopeRecordsTo(newId());
	messages.toasts = [];
});

const earlier = ({ earlier = [] }) => earlier.map(({ entry }) => entry.written);
const drawRandom = (form) =>
	form.fill(
		'matrix',
		[
			['0', '1'],
			['1', '0']
		],
		{ origin: 'random' }
	);

test('a typed matrix that was replaced comes back after a reload, and costs no later typing', async () => {
	const first = await Form.open();
	drawRandom(first);
	expect(earlier(first.values)).toEqual([]);
	first.write('1 0; 0 i');
	drawRandom(first);
	drawRandom(first);

	const form = await Form.open();
	form.write('1 0; 0 -1');
	render(EarlierEntries, { form });
	await user.click(screen.getByRole('button', { name: 'Earlier entries' }));
	expect(screen.getByRole('listitem')).toHaveTextContent('1 0; 0 i');
	await user.click(screen.getByRole('button', { name: 'Bring back' }));
	const { entry, values } = await Form.open();
	expect([entry.written, earlier(values)]).toEqual(['1 0; 0 i', ['1 0; 0 -1']]);
});

test('the last ten are kept, and the newest however long it is', async () => {
	const form = await Form.open();
	const texts = [...'abcdefghijk', '1 '.repeat(200_000)];
	for (const text of texts) {
		form.write(text);
		drawRandom(form);
	}
	expect(earlier(form.values)).toEqual(texts.slice(2).reverse());
});

test('Undo leaves nothing behind, and is not offered once the screen has closed', async () => {
	const form = await Form.open();
	form.write('1 0; 0 i');
	drawRandom(form);
	messages.toasts[0].action.run();
	expect([form.entry.written, earlier(form.values)]).toEqual(['1 0; 0 i', []]);
	form.withdrawUndo();
	expect(messages.toasts).toEqual([]);
});

test.each([false, true])(
	'a backup that differs keeps both matrices, once (replace: %s)',
	async (replace) => {
		const stored = async (text) => {
			(await Form.open()).write(text);
			return openRecord((await synthesisForms.list())[0]);
		};
		const [arriving, here] = [await stored('theirs'), await stored('mine')];
		const { record } = combine(here, arriving, replace);
		expect([record.data.matrix.written, ...earlier(record.data)]).toEqual(
			replace ? ['theirs', 'mine'] : ['mine', 'theirs']
		);
		expect(combine(openRecord(record), arriving, replace).isChanged).toBe(false);
	}
);

test.each([
	['a corrected number', 'state,real,x\n00,0.8,1\n11,0.8,0', true],
	['a new row', 'state,real,x\n00,0.6,1\n11,0.8,0\n01,0,0', true],
	['another heading', 'state,imag,x\n00,0.6,1\n11,0.8,0', false],
	['another table', 'state,real,x\n01,1,0\n10,0,1', false]
])('the chosen columns after %s', async (_, text, areKept) => {
	const form = await Form.open();
	const columns = ['bits', 'unused', 'real'];
	form.change({ kind: 'state' });
	form.write('state,real,x\n00,0.6,1\n11,0.8,0');
	form.amend({ columns });
	form.write(text);
	expect(form.entry.columns).toEqual(areKept ? columns : undefined);
});
