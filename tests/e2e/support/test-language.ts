// A right-to-left language made from the English, letter for letter. Any Latin word that is still
// on screen in it was not translated.
import type { BrowserContext, Page } from '@playwright/test';
import { extractMessages } from '../../../scripts/language/extract.ts';

/** Placeholders, kets, escapes and a glossary link's target are for the program. */
const KEPT = /(\{\w+\}|\|[^|⟩\]]{1,12}⟩|\\.|\[\[[^\]|]+\|)/u;
const ALEF = 0x5d0;

function disguised(english: string) {
	return english
		.replace(/\[\[([^\]|]+)\]\]/g, '[[$1|$1]]')
		.split(KEPT)
		.map((piece, at) =>
			at % 2
				? piece
				: piece.replace(/[a-z]/gi, (letter) =>
						String.fromCharCode(ALEF + parseInt(letter, 36) - 10)
					)
		)
		.join('');
}

let catalogue;

export async function speakTestLanguage(context: BrowserContext) {
	catalogue ??= {
		locale: 'he',
		direction: 'rtl',
		messages: Object.fromEntries(
			extractMessages().map(({ english, plural }) => [
				english,
				plural ? { one: disguised(english), other: disguised(plural) } : disguised(english)
			])
		)
	};
	await context.route('**/languages/test.json', (route) => route.fulfill({ json: catalogue }));
	await context.addInitScript(() => {
		if (location.protocol !== 'about:') localStorage.setItem('gatewright-language', 'test');
	});
}

/** What is the same in every language: the app's name, notation, units, and the names of formats. */
const UNIVERSAL =
	/Gatewright|OpenQASM|Qiskit|Quirk|Cirq|LaTeX|NumPy|\b(sin|cos|tan|exp|sqrt|pi|mod|if|R[xyz]+|C+R[xyz]|iSWAP|s?s?[xt]?dg|sx|c+[xzhp]|ecr|r?[xyz]+|[nm]s|https?:\S+)\b/g;

/** Each text, name and hint on the page that still has an English word in it. */
export async function untranslated(page: Page) {
	const texts = await page.evaluate(() => {
		const VERBATIM =
			'script, style, noscript, code, kbd, pre, textarea, .cm-content, [translate=no]';
		const SPOKEN = [
			'aria-label',
			'aria-valuetext',
			'aria-description',
			'title',
			'placeholder',
			'alt'
		];
		return [...document.querySelectorAll('title, body *')].flatMap((element) => {
			const own = [...element.childNodes].filter((node) => node instanceof Text);
			const shown = element.closest(VERBATIM) ? [] : own.map(({ data }) => data);
			const isVerbatim = element.closest('[translate=no]');
			return [
				...shown,
				...(isVerbatim ? [] : SPOKEN.map((name) => element.getAttribute(name) ?? ''))
			];
		});
	});
	const isCode = (text: string) => text.includes('q[0]');
	return texts.filter(
		(text) => !isCode(text) && /[a-z]{2}|\{\w+\}/.test(text.replace(UNIVERSAL, ''))
	);
}
