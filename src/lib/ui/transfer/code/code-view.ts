import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import { bracketMatching, indentOnInput } from '@codemirror/language';
import { lintGutter, setDiagnostics, type Diagnostic } from '@codemirror/lint';
import { Compartment, EditorState, Transaction } from '@codemirror/state';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import type { SourcePosition } from '$lib/errors.ts';
import { wordAt } from '../failure.ts';
import type { CodeFindings } from './code-session.svelte.ts';
import { commonEnds } from './common-ends.ts';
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
	'.cm-lintRange-error': { backgroundColor: 'var(--bad-soft)' }
});

interface Listeners {
	ontype: (text: string) => void;
	onfocus: () => void;
	onblur: () => void;
}

/** CodeMirror, set up for OpenQASM. Tab is left to move the focus. */
export class CodeView {
	readonly #view: EditorView;
	readonly #lock = new Compartment();
	#isReplacing = false;

	constructor(parent: HTMLElement, { ontype, onfocus, onblur }: Listeners) {
		const extensions = [
			lintGutter(),
			lineNumbers(),
			history(),
			bracketMatching(),
			indentOnInput(),
			keymap.of([...defaultKeymap, ...historyKeymap]),
			qasmLanguage,
			theme,
			this.#lock.of([]),
			EditorView.lineWrapping,
			EditorView.contentAttributes.of({ 'aria-label': 'OpenQASM code', tabindex: '0' }),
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
