import { MAX_GATE_DEPTH } from '../../circuit/limits.ts';
import { LIMITS, tooLarge } from '../limits.ts';
import { tr } from '../../language/translate.ts';
import { plainPunctuation } from './decode.ts';
import { expectedText, type Expected } from './expected.ts';
import { errorAt, positionAt, quoted, wordAt } from './position.ts';

const SPACE = /[ \t\n\r]*/y;
const LITERAL = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
// eslint-disable-next-line no-control-regex -- JSON forbids exactly these inside a string
const STRING_PART = /[^"\\\x00-\x1f]+|\\["\\/bfnrt]|\\u[\da-fA-F]{4}/y;

const OUR_FORMAT = /"format"\s*:\s*"gatewright\//;
/** In a document, each gate inside a gate takes three levels of JSON. The rest is for its wrapping. */
const DEEPEST_DOCUMENT = 3 * MAX_GATE_DEPTH + 20;

/** `JSON.parse` with a bound on nesting, and errors that have a place in every browser. */
export function parseJson(text: string): unknown {
	try {
		return parseChecked(text);
	} catch (error) {
		const plain = plainPunctuation(text);
		if (plain === text) throw error;
		return parseChecked(plain);
	}
}

function parseChecked(text: string): unknown {
	new JsonChecker(text).checkAll();
	return JSON.parse(text);
}

class JsonChecker {
	readonly #text: string;
	readonly #deepest: number;
	#at = 0;

	constructor(text: string) {
		this.#text = text;
		this.#deepest = OUR_FORMAT.test(text.slice(0, 200)) ? DEEPEST_DOCUMENT : LIMITS.nesting.most;
	}

	checkAll(): void {
		this.#value(0);
		this.#match(SPACE);
		const extra = wordAt(this.#text, this.#at);
		if (extra === undefined) return;
		const problem = tr('expected the end of the text, but found {found}.', {
			found: quoted(extra)
		});
		throw errorAt(this.#text, this.#at, 'syntax', problem);
	}

	#value(depth: number): void {
		if (depth > this.#deepest) throw tooLarge('nesting', positionAt(this.#text, this.#at));
		if (this.#take('[')) this.#items(']', () => this.#value(depth + 1));
		else if (this.#take('{')) this.#items('}', () => this.#member(depth + 1));
		else if (this.#take('"')) this.#restOfString();
		else if (!this.#match(LITERAL)) this.#fail('value');
	}

	#member(depth: number): void {
		if (!this.#take('"')) this.#fail('key');
		this.#restOfString();
		if (!this.#take(':')) this.#fail('signs', ':');
		this.#value(depth);
	}

	#items(closer: string, item: () => void): void {
		if (this.#take(closer)) return;
		do item();
		while (this.#take(','));
		if (!this.#take(closer)) this.#fail('signs', ',', closer);
	}

	#restOfString(): void {
		while (this.#match(STRING_PART));
		if (this.#text[this.#at] !== '"') this.#fail('quote');
		this.#at++;
	}

	#take(sign: string): boolean {
		if (this.#text.charCodeAt(this.#at) <= 32) this.#match(SPACE);
		if (this.#text[this.#at] !== sign) return false;
		this.#at++;
		return true;
	}

	#match(pattern: RegExp): boolean {
		pattern.lastIndex = this.#at;
		if (!pattern.test(this.#text)) return false;
		this.#at = pattern.lastIndex;
		return true;
	}

	#fail(expected: Expected, ...signs: string[]): never {
		const problem = expectedText(expected, wordAt(this.#text, this.#at), signs);
		throw errorAt(this.#text, this.#at, 'syntax', problem);
	}
}
