import { expect, test } from 'vitest';
import { readClassList } from '../../src/lib/classroom/roster/class-list.ts';
import { decodeAs, guessCodePage } from '../../src/lib/classroom/roster/code-pages.ts';

// The bytes are those of Python's codecs.
test.each([
	[
		'cp1252',
		'en-GB',
		['Zoë Müller', 'Éloïse Šimon'],
		'5a6feb204dfc6c6c65720ac96c6fef7365208a696d6f6e'
	],
	['cp1252', 'en', ['JOSÉ MUÑOZ', 'Åsa Jääskö'], '4a4f53c9204d55d14f5a0ac57361204ae4e4736bf6'],
	[
		'mac_roman',
		'en',
		['Zoë Müller', 'José García'],
		'5a6f91204d9f6c6c65720a4a6f738e20476172639261'
	],
	[
		'cp1250',
		'en',
		['Łukasz Wójcik', 'Żaneta Król'],
		'a3756b61737a2057f36a63696b0aaf616e657461204b72f36c'
	],
	['cp1250', 'cs', ['Jan Dvořák', 'Eva Černá'], '4a616e2044766ff8e16b0a45766120c865726ee1'],
	[
		'cp1251',
		'en',
		['Анна Иванова', 'Пётр Орлов'],
		'c0edede020c8e2e0edeee2e00acfb8f2f020cef0ebeee2'
	],
	[
		'cp1253',
		'el-GR',
		['Άννα Νικολάου', 'Νίκος Παππάς'],
		'a2edede120cde9eaefebdceff50acddfeaeff220d0e1f0f0dcf2'
	],
	['cp1254', 'tr', ['Ayşe Yılmaz', 'Çağla Işık'], '4179fe652059fd6c6d617a0ac761f06c612049fefd6b'],
	['gbk', 'zh-CN', ['李明', '王芳'], 'c0eec3f70acdf5b7bc'],
	['big5', 'zh-TW', ['陳怡君', '林志明'], 'b3afa9c9a7670aaa4ca7d3a9fa'],
	['cp932', 'ja', ['佐藤 花子', '鈴木 太郎'], '8db293a12089d48e710a97e996d82091be9859'],
	['cp949', 'ko', ['김민준', '이서연'], 'b1e8b9cec1d80ac0ccbcadbfac']
])('a class list in %s is read on a device set to %s', (_, language, names, hex) => {
	const bytes = Buffer.from(hex, 'hex');
	expect(readClassList(decodeAs(bytes, guessCodePage(bytes, language)!)).names).toEqual(names);
});

test.each(['utf8', 'utf16le'] as const)('%s needs no guess', (encoding) => {
	expect(guessCodePage(Buffer.from('\ufeff李明', encoding), 'ru')).toBeUndefined();
});

test('one stray byte does not garble the accents of a Unicode file', () => {
	const bytes = Buffer.concat([Buffer.from('Zoë Müller\nJosé García\nBen'), Buffer.of(0x92)]);
	expect(guessCodePage(bytes, 'en')).toBe('utf-8');
});
