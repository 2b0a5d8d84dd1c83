import { decodeWindows1252 } from '../../formats/text/decode.ts';
import { msg } from '../../language/translate.ts';

/** What spreadsheets save as plain "CSV", with the languages of the computers that do so. */
export const CODE_PAGES = [
	{ encoding: 'windows-1252', title: msg('Western European'), languages: '' },
	{ encoding: 'utf-8', title: msg('Unicode'), languages: '' },
	{
		encoding: 'windows-1250',
		title: msg('Central European'),
		languages: 'bs,cs,hr,hu,pl,ro,sk,sl,sq'
	},
	{ encoding: 'macintosh', title: msg('Western European, from a Mac'), languages: '' },
	{ encoding: 'windows-1251', title: msg('Cyrillic'), languages: 'be,bg,kk,mk,ru,sr,uk' },
	{ encoding: 'windows-1253', title: msg('Greek'), languages: 'el' },
	{ encoding: 'windows-1254', title: msg('Turkish'), languages: 'az,tr' },
	{ encoding: 'windows-1257', title: msg('Baltic'), languages: 'et,lt,lv' },
	{ encoding: 'gbk', title: msg('Simplified Chinese'), languages: 'zh' },
	{ encoding: 'big5', title: msg('Traditional Chinese'), languages: 'zh-HK,zh-TW' },
	{ encoding: 'shift_jis', title: msg('Japanese'), languages: 'ja' },
	{ encoding: 'euc-kr', title: msg('Korean'), languages: 'ko' },
	{ encoding: 'windows-1255', title: msg('Hebrew'), languages: 'he' },
	{ encoding: 'windows-1256', title: msg('Arabic'), languages: 'ar,fa,ur' },
	{ encoding: 'windows-1258', title: msg('Vietnamese'), languages: 'vi' },
	{ encoding: 'windows-874', title: msg('Thai'), languages: 'th' }
] as const;

export type CodePage = (typeof CODE_PAGES)[number]['encoding'];

/** What names do not hold, and names that were read in the wrong code page do. */
const ODDITIES = [
	/[^\p{ASCII}\p{L}\p{M}\s’–]|[ªºµƒˆ]/gu,
	/\p{Ll}(?!\p{ASCII})\p{Lu}|\p{Lu}(?!\p{ASCII})\p{Lu}\p{Ll}/gu,
	/(?<!\p{L})(?!\p{ASCII})\p{Ll}/gu,
	/(?:(?!\p{ASCII})\p{sc=Latin}){3}/gu,
	/\p{sc=Latin}(?!\p{sc=Latin})\p{L}|(?!\p{sc=Latin})\p{L}\p{sc=Latin}/gu
];

const SAMPLE_BYTES = 20_000;

export function decodeAs(bytes: Uint8Array, encoding: CodePage): string {
	if (encoding === 'windows-1252') return decodeWindows1252(bytes);
	return new TextDecoder(encoding).decode(bytes);
}

function isUnicode(bytes: Uint8Array): boolean {
	const isWide = bytes.includes(0) || ['255,254', '254,255'].includes(bytes.subarray(0, 2).join());
	return isWide || !new TextDecoder().decode(bytes).includes('\ufffd');
}

/**
 * The code page in which a file's words look most like names; undefined when it is Unicode. Several
 * may fit equally, so the device's `language` breaks ties, and the teacher can overrule the guess.
 */
export function guessCodePage(bytes: Uint8Array, language: string): CodePage | undefined {
	if (isUnicode(bytes)) return;
	const sample = bytes.subarray(0, SAMPLE_BYTES);
	const tags = [language.split('-')[0], language];
	const ranked = CODE_PAGES.map(({ encoding, languages }) => {
		const text = decodeAs(sample, encoding);
		return {
			encoding,
			oddities: ODDITIES.flatMap((oddity) => text.match(oddity) ?? []).length,
			nearness: Math.max(...languages.split(',').map((tag) => tags.lastIndexOf(tag)))
		};
	});
	return ranked.sort((a, b) => a.oddities - b.oddities || b.nearness - a.nearness)[0].encoding;
}
