import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parcelFile, parcelLink, parcelPayload } from '../../src/lib/classroom/transfer/parcel.ts';
import { PartGatherer, splitIntoParts } from '../../src/lib/classroom/transfer/qr-sequence.ts';
import { readParcels } from '../../src/lib/classroom/transfer/read-parcels.ts';
import { packText } from '../../src/lib/formats/envelope/payload.ts';
import { seededRandom, shuffled } from '../../src/lib/math/random.ts';
import { assignment, handIn } from './examples.ts';

const given = { kind: 'assignment', assignment } as const;
const returned = { kind: 'hand-in', handIn: handIn({ name: 'Zoë <b>' }) } as const;
const linkTo = (parcel) => parcelLink('https://school.example/app/', parcelPayload(parcel));
const problem = (message: RegExp) => ({ kind: 'problem', message: expect.stringMatching(message) });

describe('parcels', () => {
	test.each([given, returned])('a $kind arrives as a file, a link or a bare code', (parcel) => {
		for (const source of [Buffer.from(parcelFile(parcel)), linkTo(parcel), parcelPayload(parcel)]) {
			expect(readParcels(source)).toEqual([parcel]);
		}
	});

	test('a file that is saved again outside Unicode keeps its accents and scripts', () => {
		const parcel = {
			kind: 'assignment',
			assignment: { ...assignment, title: 'Łódź 李 😀' }
		} as const;
		expect(readParcels(Buffer.from(parcelFile(parcel), 'latin1'))).toEqual([parcel]);
	});

	test('links are found in a wrapped and quoted mail, and a cut one spoils no other', () => {
		const wrapped = linkTo(returned).replace(/.{60}/g, '$&\r\n> ');
		const mail = `Hi!\n> ${wrapped}\nThanks. ${linkTo(returned).slice(0, -30)}\n${linkTo(given)}.`;
		expect(readParcels(mail)).toEqual([returned, problem(/cut off/), given]);
	});

	test('the text of a QR code, copied from a camera app, opens too', () => {
		expect(readParcels(splitIntoParts(parcelPayload(returned))!.join('\n'))).toEqual([returned]);
	});

	test('a link cut anywhere is called cut off', () => {
		const link = linkTo(given);
		for (let end = link.indexOf('open/') + 5; end < link.length; end++) {
			expect(readParcels(link.slice(0, end))).toEqual([problem(/cut off/)]);
		}
		expect(readParcels(link.slice(100))).toEqual([problem(/cut off/)]);
	});

	test('a changed character is called altered', () => {
		const payload = parcelPayload(returned);
		for (let at = 2; at < payload.length - 10; at++) {
			const altered =
				payload.slice(0, at) + (payload[at] === 'A' ? 'B' : 'A') + payload.slice(at + 1);
			expect(readParcels(altered)).toEqual([problem(/altered/)]);
		}
	});

	const file = parcelFile(returned);
	test.each([
		['a newer file', file.replace('"version":2', '"version":3'), /newer version/],
		['a newer code', parcelPayload(given).replace(/^1/, '2'), /newer version/],
		['a cut file', file.slice(0, 90), /cut off/],
		['a large file', file + ' '.repeat(2e6), /too large/],
		['a small code that unpacks large', packText(file + ' '.repeat(3e6)), /too large/],
		['a missing name', file.replace('Zo\\u00eb <b>', ' '), /damaged at “name”/],
		['an id that reaches into other records', file.replace('ana1', '../x'), /“student”/],
		['one code of a cycle', 'GW1/0123abcd/2/3/abc', /only 1 of the 3 parts/],
		['a backup', file.replace('hand-in', 'backup'), /Restore it in Settings/],
		['other JSON', '{"a":1}', /not a Gatewright assignment/],
		['other text', 'https://example.org/menu', /not a Gatewright assignment/],
		['nothing', ' ', /empty/]
	])('%s gets its own message', (_, text, message) => {
		expect(readParcels(text)).toEqual([problem(message)]);
	});

	test('no text makes reading throw', () => {
		const start = fc.constantFrom('', '{', '1.', '#/class/open/');
		const reads = (prefix, text) => readParcels(prefix + text)[0].kind === 'problem';
		fc.assert(fc.property(start, fc.string({ unit: 'binary' }), reads), { seed: 1 });
	});
});

describe('a cycle of QR codes', () => {
	const payloadOf = (seed: number, length: number) => {
		const random = seededRandom(seed);
		return packText(Array.from({ length }, () => random().toString(36).at(-2)).join(''));
	};

	test('is put together from any order, with repeats and another cycle in between', () => {
		const gathers = (seed: number, length: number) => {
			const payloads = [payloadOf(seed, length), payloadOf(seed + 1, 1500)];
			const parts = payloads.flatMap((payload) => splitIntoParts(payload)!);
			const gatherer = new PartGatherer();
			const seen = shuffled(seededRandom(seed), [...parts, ...parts]);
			const whole = seen.flatMap((part) => gatherer.add(part).payload ?? []);
			expect(new Set(whole)).toEqual(new Set(payloads));
			expect(Math.max(...parts.map((part) => part.length))).toBeLessThanOrEqual(321);
		};
		fc.assert(fc.property(fc.nat(), fc.nat(6000), gathers), { seed: 2, numRuns: 30 });
	});

	test('gives nothing while a part is missing', () => {
		const [, ...rest] = splitIntoParts(payloadOf(3, 1500))!;
		const gatherer = new PartGatherer();
		expect([...rest, ...rest].map((part) => gatherer.add(part)).at(-1)).toEqual({
			seen: rest.length,
			count: rest.length + 1
		});
	});

	test('is not offered for what would take minutes to scan', () => {
		expect(splitIntoParts(payloadOf(4, 80_000))).toBeUndefined();
	});

	test.each([
		['GW2/anything', /newer version/],
		['GW1/0123abcd/3/2/x', /damaged/],
		['GW1/0123abcd/1/999/x', /over 120 codes/]
	])('refuses %s', (part, message) => {
		expect(() => new PartGatherer().add(part)).toThrow(message);
	});
});
