// "How it was made": the stages of a synthesis, unfolded from the widest to the narrowest.
import { formatCount, trn } from '../../language/translate.ts';
import { describeStage } from '../../synthesis/describe-stage.ts';
import type { Stage } from '../../synthesis/stage.ts';
import type { StoryPage, StoryPiece } from './types.ts';

/** More would only be a longer row of the same. */
const MAX_PIECES = 160;
const UNLETTERED = ['u', 'cx'];

/** A stage that is still folded, or one gate. */
type Part = Stage | { name: string; qubits: number[] };

const isStage = (part: Part): part is Stage => 'kind' in part;
const isAfterwards = ({ kind }: Stage): boolean => kind === 'routing' || kind === 'clean-up';

/** `opening` says what there is at the start, and `closing` what the device gets at the end. */
export function storyOf(
	root: Stage,
	opening: Pick<StoryPage, 'title' | 'text' | 'tally'>,
	closing: typeof opening
): StoryPage[] {
	const whole = { qubits: root.qubits, title: opening.title, isNew: true };
	const pages: StoryPage[] = [{ ...opening, pieces: [whole], numHidden: 0 }];
	let parts: Part[] = [root];
	for (let folded = [root]; folded.length > 0; folded = parts.filter(isStage)) {
		const next = folded.reduce((first, other) =>
			other.qubits.length > first.qubits.length ? other : first
		);
		const alike = folded.filter(
			({ kind, qubits }) => kind === next.kind && qubits.length === next.qubits.length
		);
		const insides = new Map<Part, Part[]>(alike.map((stage) => [stage, insideOf(stage)]));
		parts = parts.flatMap((part) => insides.get(part) ?? [part]);
		const fresh = new Set([...insides.values()].flat());
		pages.push({ ...describeStage(next), tally: tallyOf(alike), ...drawn(parts, fresh) });
	}
	const finished = drawn(parts, new Set());
	for (const stage of root.parts.filter(isAfterwards)) {
		const count = Math.abs(stage.cnots);
		const n = formatCount(count);
		const tally =
			stage.cnots < 0
				? trn(count, 'This saves {n} CNOT.', 'This saves {n} CNOTs.', { n })
				: trn(count, 'This adds {n} CNOT.', 'This adds {n} CNOTs.', { n });
		pages.push({ ...describeStage(stage), tally, ...finished });
	}
	return [...pages, { ...closing, pieces: [], numHidden: 0 }];
}

function insideOf({ parts, layout }: Stage): Part[] {
	return (
		layout?.map((item) => ('part' in item ? parts[item.part] : item)) ??
		parts.filter((part) => !isAfterwards(part))
	);
}

function cnotsOf({ cnots, parts }: Stage): number {
	return parts.filter(isAfterwards).reduce((sum, stage) => sum - stage.cnots, cnots);
}

function tallyOf(stages: readonly Stage[]): string {
	const [times, qubits] = [stages.length, stages[0].qubits.length];
	const used = trn(times, 'Used once.', 'Used {n} times.', { n: formatCount(times) });
	if (qubits === 1) return times === 1 ? '' : used;
	const cnots = stages.reduce((sum, stage) => sum + cnotsOf(stage), 0);
	const values = { n: formatCount(cnots), qubits };
	return `${used} ${trn(cnots, 'That takes {n} CNOT, on {qubits} qubits.', 'That takes {n} CNOTs, on {qubits} qubits.', values)}`;
}

function drawn(
	parts: readonly Part[],
	fresh: ReadonlySet<Part>
): Pick<StoryPage, 'pieces' | 'numHidden'> {
	const pieces: StoryPiece[] = [];
	/** The last piece on each wire. Two turns in a row are one turn. */
	const last = new Map<number, StoryPiece>();
	for (const part of parts) {
		const isNew = fresh.has(part);
		const piece: StoryPiece = isStage(part)
			? { qubits: part.qubits, title: describeStage(part).title, cnots: part.cnots, isNew }
			: {
					qubits: part.qubits,
					isNew,
					letter: UNLETTERED.includes(part.name) ? undefined : part.name.toUpperCase()
				};
		const before = last.get(piece.qubits[0]);
		if (before && isTurn(before) && isTurn(piece)) {
			before.isNew ||= isNew;
			continue;
		}
		for (const qubit of piece.qubits) last.set(qubit, piece);
		pieces.push(piece);
	}
	return {
		pieces: pieces.slice(0, MAX_PIECES),
		numHidden: Math.max(0, pieces.length - MAX_PIECES)
	};
}

function isTurn({ title, letter, qubits }: StoryPiece): boolean {
	return !title && !letter && qubits.length === 1;
}
