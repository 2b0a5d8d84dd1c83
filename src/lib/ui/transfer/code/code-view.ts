import { autocompletion } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import {
	bracketMatching,
	HighlightStyle,
	indentOnInput,
	indentUnit,
	syntaxHighlighting
} from '@codemirror/language';
import { lintGutter, setDiagnostics, type Diagnostic } from '@codemirror/lint';
import { Compartment, EditorState, Transaction } from '@codemirror/state';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import type { SourcePosition } from '$lib/errors.ts';
import type { CodeLanguage } from '$lib/formats/redraw.ts';
import { tr } from '$lib/language/translate.ts';
import { wordAt } from '../failure.ts';
import type { CodeFindings } from './code-session.svelte.ts';
import { commonEnds } from './common-ends.ts';
import { gateCompletions } from './gate-completions.ts';
import { qasmLanguage } from './qasm-language.ts';

const theme = EditorView.theme({
	'&': { height: '100%', color: 'var(--ink)', fontSize: 'var(--code-size)' },
	'&.cm-focused': { outline: 'none' },
	'.cm-scroller': { fontFamily: 'var(--font-mono)', lineHeight: '1.55' },
	'.cm-content': { caretColor: 'var(--ink)', outline: 'none' },
	'.cm-gutters': { border: 'none', background: 'var(--sunken)', color: 'var(--ink-soft)' },
	'.cm-lineNumbers .cm-gutterElement': { paddingLeft: '0' },
	// eslint-disable-next-line language/no-bare-text -- a CSS value
	'.cm-tooltip': { border: '1px solid var(--line-strong)', background: 'var(--surface)' },
	'.cm-tooltip.cm-tooltip-autocomplete > ul > li': { padding: 'var(--space-2)' },
	'.cm-tooltip-autocomplete ul li[aria-selected]': {
		background: 'var(--accent)',
		color: 'var(--surface)'
	},
	'.cm-completionDetail': { fontStyle: 'normal', opacity: '0.8' },
	'.cm-lintRange-error': { backgroundColor: 'var(--bad-soft)' }
});

const colors = HighlightStyle.define([
	{ tag: tags.keyword, color: 'var(--multi-ink)' },
	{
		tag: [tags.typeName, tags.function(tags.propertyName)],
		color: 'var(--accent)',
		fontWeight: '700'
	},
	{ tag: tags.number, color: 'var(--mix-ink)' },
	{ tag: tags.string, color: 'var(--phase-ink)' },
	{ tag: tags.comment, color: 'var(--ink-soft)', fontStyle: 'italic' }
]);

interface Listeners {
	ontype: (text: string) => void;
	onfocus: () => void;
	onblur: () => void;
}

/** CodeMirror, set up for one language. Tab is left to move the focus. */
export class CodeView {
	readonly #view: EditorView;
	readonly #lock = new Compartment();
	readonly #grammar = new Compartment();
	#isReplacing = false;

	/** With a `toolbox`, only its gates are offered as completions. */
	constructor(
		parent: HTMLElement,
		language: CodeLanguage,
		toolbox: readonly string[] | undefined,
		{ ontype, onfocus, onblur }: Listeners
	) {
		const isQasm = language === 'qasm';
		const label = isQasm ? tr('OpenQASM code') : tr('Qiskit code');
		const extensions = [
			lintGutter(),
			lineNumbers(),
			history(),
			bracketMatching(),
			indentOnInput(),
			keymap.of([...defaultKeymap, ...historyKeymap]),
			this.#grammar.of(isQasm ? qasmLanguage : []),
			indentUnit.of(' '.repeat(isQasm ? 2 : 4)),
			syntaxHighlighting(colors),
			autocompletion({ override: [gateCompletions(language, toolbox)], icons: false }),
			EditorState.phrases.of({ Completions: tr('Gates') }),
			theme,
			this.#lock.of([]),
			EditorView.lineWrapping,
			EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
			EditorView.updateListener.of(({ docChanged, state }) => {
				if (docChanged && !this.#isReplacing) ontype(state.doc.toString());
			}),
			EditorView.domEventHandlers({
				focus: onfocus,
				blur: onblur,
				// A dropped file is the page's to import.
				drop: ({ dataTransfer }) => Boolean(dataTransfer?.files.length)
			})
		];
		this.#view = new EditorView({ parent, extensions });
		if (!isQasm) void this.#colourPython();
	}

	/** Without the grammar, as when the network fails, the text is plain and still works. */
	async #colourPython(): Promise<void> {
		const python = await import('@codemirror/lang-python').catch(() => undefined);
		if (python) this.#view.dispatch({ effects: this.#grammar.reconfigure(python.pythonLanguage) });
	}

	/** Replaces only the part that differs, so that the view stays where it is scrolled to. */
	show(text: string): void {
		const old = this.#view.state.doc.toString();
		if (old === text) return;
		const { from, kept } = commonEnds(old, text);
		this.#isReplacing = true;
		this.#view.dispatch({
			changes: { from, to: old.length - kept, insert: text.slice(from, text.length - kept) },
			annotations: [isolateHistory.of('full'), Transaction.addToHistory.of(old !== '')]
		});
		this.#isReplacing = false;
	}

	lock(isLocked: boolean): void {
		this.#view.dispatch({ effects: this.#lock.reconfigure(EditorState.readOnly.of(isLocked)) });
	}

	mark({ failure, notices }: CodeFindings): void {
		const { state } = this.#view;
		const diagnostics = notices.flatMap(({ message, line }): Diagnostic[] => {
			if (!line || line > state.doc.lines) return [];
			const { from, to } = state.doc.line(line);
			return [{ from, to, message, severity: 'warning' }];
		});
		if (failure?.line) {
			const { from, to } = wordAt(state.doc.toString(), failure);
			diagnostics.push({ from, to, message: failure.message, severity: 'error' });
		}
		this.#view.dispatch(setDiagnostics(state, diagnostics));
	}

	goTo(position: SourcePosition): void {
		const { from, to } = wordAt(this.#view.state.doc.toString(), position);
		this.#view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
		this.#view.focus();
	}

	destroy(): void {
		this.#view.destroy();
	}
}
