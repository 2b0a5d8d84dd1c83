import type { LevelTerms } from '$lib/course/grading/typed-answer.ts';
import type { CircuitContent, TypedCode, Version } from '$lib/storage/records/circuit-history.ts';
import type { EditorState } from '../../editor/editor-state.svelte.ts';

/** What the code pane edits: the sandbox's work, which saves typed text, or a level, which does not. */
export interface CodeHost {
	readonly editor: EditorState;
	readonly level?: LevelTerms;
	readonly replacedCode?: Version;
	noteTyping?(code?: TypedCode): void;
	restore?(content: CircuitContent): void;
}
