import { StreamLanguage } from '@codemirror/language';
import type { StringStream } from '@codemirror/language';
import { findGate } from '$lib/circuit/gates/standard.ts';
import { KEYWORDS, STDGATES } from '$lib/formats/qasm/words.ts';

const CONSTANTS = ['pi', 'π', 'tau', 'τ', 'euler'];
const BUILT_IN_GATES = ['U', 'gphase', ...STDGATES];

interface State {
	isInComment: boolean;
	depth: number;
}

function token(stream: StringStream, state: State): string | null {
	if (state.isInComment || stream.match('/*')) {
		state.isInComment = !stream.match(/^.*?\*\//);
		if (state.isInComment) stream.skipToEnd();
		return 'comment';
	}
	if (stream.match(/^\/\/.*/)) return 'comment';
	if (stream.match(/^"[^"]*"?/)) return 'string';
	if (stream.match(/^\.?\d[\w.]*/)) return 'number';
	if (stream.match(/^[\p{L}_][\p{L}\p{N}_]*/u)) return wordKind(stream.current());
	const sign = stream.next();
	if (sign === '{') state.depth++;
	if (sign === '}') state.depth = Math.max(0, state.depth - 1);
	return null;
}

function wordKind(word: string): string | null {
	if (KEYWORDS[3].has(word)) return 'keyword';
	if (CONSTANTS.includes(word)) return 'number';
	return findGate(word) || BUILT_IN_GATES.includes(word) ? 'typeName' : null;
}

/** Colours and indents OpenQASM. Errors come from the real reader, in the worker. */
export const qasmLanguage = StreamLanguage.define<State>({
	startState: () => ({ isInComment: false, depth: 0 }),
	token,
	indent: ({ depth }, after, { unit }) => unit * Math.max(0, depth - Number(after.startsWith('}'))),
	languageData: { commentTokens: { line: '//' }, indentOnInput: /^\s*\}$/ }
});
