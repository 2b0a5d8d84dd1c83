import type { Completion, CompletionSource } from '@codemirror/autocomplete';
import { faceOf } from '$lib/circuit/drawing/gate-face.ts';
import { findGate } from '$lib/circuit/gates/standard.ts';
import { GATE_METHODS } from '$lib/formats/python/class-names.ts';
import { STDGATES } from '$lib/formats/qasm/words.ts';
import type { CodeLanguage } from '$lib/formats/redraw.ts';

const NOT_GATES = ['measure', 'reset', 'barrier'];

/** The names that a program can use without defining them, and the text of a line that one follows. */
const LANGUAGES: Record<CodeLanguage, { gates: Iterable<string>; before: RegExp }> = {
	qasm: { gates: STDGATES, before: /^(?!.*\/\/)(?:.*(?:[;{@]|\bif\s*\(.*\)))?\s*$/ },
	qiskit: { gates: GATE_METHODS, before: /^[^#]*\b(?!np\.|numpy\.|math\.)[A-Za-z_]\w*\.$/ }
};

/** Offers the names of gates where one can stand; with a `toolbox`, only those in it. */
export function gateCompletions(
	language: CodeLanguage,
	toolbox?: readonly string[]
): CompletionSource {
	const { gates, before } = LANGUAGES[language];
	const options = [...[...gates].filter((name) => findGate(name)), ...NOT_GATES]
		.filter((name) => toolbox?.includes(name) ?? true)
		.map((name): Completion => ({ label: name, detail: faceOf(name, undefined).title }));
	return (context) => {
		const { pos, state, explicit } = context;
		const from = context.matchBefore(/\w+/)?.from ?? pos;
		// Each new line of OpenQASM is such a place, and Enter there must not choose a gate.
		const isWanted = explicit || from < pos || language === 'qiskit';
		if (!isWanted || !before.test(state.sliceDoc(state.doc.lineAt(pos).from, from))) return null;
		return { from, options, validFor: /^\w*$/ };
	};
}
