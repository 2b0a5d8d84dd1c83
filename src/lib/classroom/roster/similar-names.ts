// Which names may be one person's. The answer is only ever a suggestion to a person.
import { isUnspacedScript, plainWords } from './names.ts';

/** In a shorter word, one other letter makes another name: Ana and Ava. */
const SHORTEST_MISTYPED_WORD = 5;

/** Whether one letter was added, dropped or changed, or two neighbours exchanged. */
function isSlipOf(a: string, b: string): boolean {
	if (Math.max(a.length, b.length) < SHORTEST_MISTYPED_WORD || /\d/.test(a + b)) return false;
	let at = 0;
	while (at < a.length && a[at] === b[at]) at++;
	const restAgrees = (inA: number, inB: number): boolean => a.slice(at + inA) === b.slice(at + inB);
	const isExchange = a[at] === b[at + 1] && a[at + 1] === b[at] && restAgrees(2, 2);
	return isExchange || restAgrees(1, 1) || restAgrees(1, 0) || restAgrees(0, 1);
}

type WordTest = (word: string, other: string) => boolean;

const isInitial = (word: string): boolean => /^[\p{Ll}\p{Lu}]$/u.test(word);

const isSameWord: WordTest = (word, other) =>
	isInitial(word) ? other.startsWith(word) : word === other;

const isNearWord: WordTest = (word, other) =>
	isSameWord(word, other) ||
	isSlipOf(word, other) ||
	(/^\D{3,}$/.test(word) && other.startsWith(word));

/** Whether each word of `short` stands for a different word of `long`. */
function abbreviates(short: readonly string[], long: readonly string[], fits: WordTest): boolean {
	const unused = [...long];
	if (short.every(isInitial)) return false;
	return [...short]
		.sort((a, b) => b.length - a.length)
		.every((word) => {
			const at = unused.findIndex((other) => fits(word, other));
			return at >= 0 && unused.splice(at, 1).length === 1;
		});
}

/** Remembers each name's words, as a report compares every name with every other. */
export function nameComparer(): (first: string, second: string, loosely?: boolean) => boolean {
	const known = new Map<string, string[]>();
	const wordsOf = (name: string): string[] => {
		const words = known.get(name) ?? plainWords(name);
		known.set(name, words);
		return words;
	};
	return (first, second, loosely = false) => {
		const [a, b] = [wordsOf(first), wordsOf(second)];
		const [wholeA, wholeB] = [a.join(''), b.join('')];
		if (wholeA === '' || wholeB === '') return first === second;
		if (wholeA === wholeB || wholeA === [...b].reverse().join('')) return true;
		if (wholeB === [...a].reverse().join('')) return true;
		if (isUnspacedScript(wholeA)) return wholeA.endsWith(wholeB) || wholeB.endsWith(wholeA);
		const fits = loosely ? isNearWord : isSameWord;
		return abbreviates(a, b, fits) || abbreviates(b, a, fits);
	};
}

/** True of "Ana" and "García, Ana", and false of "Ana" and "Ben". */
export function mayBeOnePerson(first: string, second: string): boolean {
	return nameComparer()(first, second);
}
