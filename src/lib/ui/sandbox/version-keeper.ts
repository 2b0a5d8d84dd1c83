import type { CircuitDocument } from '$lib/circuit/document/types.ts';
import type { CircuitContent, Version } from '$lib/storage/records/circuit-history.ts';
import { commonEnds } from '../transfer/code/common-ends.ts';
import { languageOf } from '../transfer/code/typed-code.ts';

/** Small changes, such as moving a gate or turning an angle, leave a version this often. */
const INTERVAL_MS = 10 * 60_000;
/** Less than this, within one line, is a correction and not a loss. */
const LEAST_LOST_TEXT = 12;

/** Whether an edit took something away, and whether it brought something new. */
interface Difference {
	readonly loses: boolean;
	readonly adds: boolean;
}

/** Decides which states of a circuit become versions: all that an edit would otherwise destroy. */
export class VersionKeeper {
	#keptAt = -Infinity;
	/** Only removals have followed the last version, so it holds all that there is. */
	#isCovered = false;

	/** Why `before` must be kept now that `after` replaces it, if it must. */
	causeOf(before: CircuitContent, after: CircuitContent): Version['cause'] | undefined {
		if (isBlank(before)) return this.#pass(undefined);
		if (before.code && !after.code) return this.#pass('canvas');
		if (after.code && !(before.code && languageOf(before.code) === languageOf(after.code)))
			return this.#pass('typing');
		const { loses, adds } =
			before.code && after.code
				? textDifference(before.code.text, after.code.text)
				: gateDifference(before.document, after.document);
		const onlyRemoves = loses && !adds;
		if (loses) return this.#pass(this.#isCovered ? undefined : 'removal', onlyRemoves);
		return this.#pass(Date.now() - this.#keptAt < INTERVAL_MS ? undefined : 'edit');
	}

	#pass(cause: Version['cause'] | undefined, isCovered = false): Version['cause'] | undefined {
		// A circuit that starts from nothing needs no version of its first gate.
		if (cause || this.#keptAt === -Infinity) this.#keptAt = Date.now();
		this.#isCovered = isCovered;
		return cause;
	}
}

export function isBlank({ document, code }: CircuitContent): boolean {
	return document.placements.length === 0 && !document.startStates && !code;
}

function gateDifference(before: CircuitDocument, after: CircuitDocument): Difference {
	const gained = new Map<string, number>();
	for (const { gate } of before.placements) gained.set(gate, (gained.get(gate) ?? 0) - 1);
	for (const { gate } of after.placements) gained.set(gate, (gained.get(gate) ?? 0) + 1);
	const counts = [...gained.values()];
	return { loses: counts.some((count) => count < 0), adds: counts.some((count) => count > 0) };
}

function textDifference(before: string, after: string): Difference {
	const { from, kept } = commonEnds(before, after);
	const lost = before.slice(from, before.length - kept);
	const isLine = lost.includes('\n') && lost.trim() !== '';
	return { loses: isLine || lost.length >= LEAST_LOST_TEXT, adds: after.length > from + kept };
}
