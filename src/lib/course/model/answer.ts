// The screens import this, so it holds no grading code.
import type { CircuitDocument } from '../../circuit/document/types.ts';
import type { Answer, AnswerForm, Answers } from './goal.ts';

/** As much of a level as says what its answers look like. */
interface Question {
	readonly answerForm: AnswerForm;
	readonly start: CircuitDocument;
}

const BLANKS: { readonly [Form in AnswerForm]: (start: CircuitDocument) => Answers[Form] } = {
	circuit: (start) => start,
	prediction: () => ({ outputs: [] })
};

export function isCircuit(answer: Answer): answer is CircuitDocument {
	return 'placements' in answer;
}

export function formOf(answer: Answer): AnswerForm {
	return isCircuit(answer) ? 'circuit' : 'prediction';
}

/** The answer of a student who has done nothing yet. */
export function blankAnswer({ answerForm, start }: Question): Answer {
	return BLANKS[answerForm](start);
}

/** Whether a stored answer can be put on the level's screen. */
export function fitsLevel({ answerForm, start }: Question, answer: Answer): boolean {
	if (formOf(answer) !== answerForm) return false;
	return !isCircuit(answer) || answer.numQubits === start.numQubits;
}

/** Whether the answer holds nothing of the student's own. */
export function isUntouched({ start }: Pick<Question, 'start'>, answer: Answer): boolean {
	return isCircuit(answer)
		? answer.placements.every(({ locked }) => locked) &&
				answer.placements.length === start.placements.length
		: answer.outputs.flat(2).every((part) => part === 0);
}
