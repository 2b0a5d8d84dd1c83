import { formatCount, msg, trn, trStored } from '$lib/language/translate.ts';
import { announce } from '$lib/ui/controls/messages.svelte.ts';
import type { EditorState } from '../editor-state.svelte.ts';

const COMMANDS = {
	undo: { isPossible: 'canUndo', done: msg('Undone.'), idle: msg('Nothing to undo.') },
	redo: { isPossible: 'canRedo', done: msg('Redone.'), idle: msg('Nothing to redo.') },
	clear: { isPossible: 'canClear', done: msg('Cleared.'), idle: msg('Nothing to clear.') }
} as const;

export function runHistory(editor: EditorState, command: keyof typeof COMMANDS): void {
	const { isPossible, done, idle } = COMMANDS[command];
	if (!editor[isPossible]) return announce(trStored(idle));
	editor[command]();
	const { length } = editor.document.placements;
	const n = formatCount(length);
	const size = trn(length, 'The circuit has {n} gate.', 'The circuit has {n} gates.', { n });
	announce(`${trStored(done)} ${size}`);
}

const TEXT_FIELDS = 'input[type="text"], input:not([type]), textarea, [contenteditable]';

/** Whether a key was pressed in a dialog that has opened over `owner`. */
export function isBehindDialog(owner: Element, { target }: Event): boolean {
	const dialog = target instanceof Element ? target.closest('dialog') : null;
	return dialog !== null && !dialog.contains(owner);
}

/** Undo and redo by key. A text field keeps those keys for its own text. */
export function handleHistoryKey(editor: EditorState, event: KeyboardEvent): void {
	if (event.defaultPrevented || !(event.ctrlKey || event.metaKey) || event.altKey) return;
	const key = event.key.toLowerCase();
	if (key !== 'z' && key !== 'y') return;
	if (event.target instanceof Element && event.target.closest(TEXT_FIELDS)) return;
	event.preventDefault();
	runHistory(editor, key === 'y' || event.shiftKey ? 'redo' : 'undo');
}
