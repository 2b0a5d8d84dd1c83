import type { Draft } from '../../classroom/authoring/draft.ts';
import { reviewExercise, type Review } from '../../classroom/authoring/review.ts';
import type { Target } from '../../course/model/source.ts';
import { readTypedGate } from './gates.ts';

function targetOf(draft: Draft): Target {
	const { kind, bitOrder: order, mend } = draft;
	if (kind === 'circuit') return { kind, circuit: draft.circuit };
	if (kind !== 'matrix' && kind !== 'state') return { kind, numQubits: draft.randomQubits };
	const gate = readTypedGate({ kind, label: '', text: draft[kind], order, mend });
	return gate.kind === 'matrix'
		? { kind: 'matrix', matrix: gate.matrix }
		: { kind: 'state', amplitudes: gate.kind === 'state' ? gate.amplitudes : [] };
}

export function reviewDraft(draft: Draft): Promise<Review> {
	return reviewExercise(draft, () => targetOf(draft));
}
