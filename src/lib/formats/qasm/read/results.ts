import { requireWithin } from '../../limits.ts';
import { tr } from '../../../language/translate.ts';
import { arithmeticOnResults, isKind, unsupported } from './values.ts';
import type { Bit, Slot, Test } from './values.ts';

/** The stretch of operations over which one classical bit must hold an outcome. */
interface Span {
	/** −Infinity when the bit must keep its starting value until a conditional measurement. */
	first: number;
	last: number;
	startsAsOne?: boolean;
	/** The global bit that the outcome was first stored in. */
	preferred?: number;
	/** The global bits that hold it when the program ends, or else the one bit that it borrows. */
	clbits?: number[];
	/** The result that the bit holds now. A conditional measurement continues an earlier span. */
	current?: number;
}

/**
 * The outcomes of measurements, by number. A program can copy them between variables and keep them
 * in locals, which a circuit cannot, so they get classical bits only once all of it has been read.
 */
export class Results {
	readonly #spans: Span[] = [];
	readonly #qubits: number[] = [];

	add(qubit: number, replaced?: Bit): number {
		if (typeof replaced === 'object') this.#spans.push(this.#spans[resultIn(replaced)]);
		else if (replaced === undefined) this.#spans.push({ first: Infinity, last: -Infinity });
		else this.#spans.push({ first: -Infinity, last: -Infinity, startsAsOne: replaced });
		return this.#qubits.push(qubit) - 1;
	}

	qubitOf(result: number): number {
		return this.#qubits[result];
	}

	clbitsOf(result: number): number[] {
		return this.#spans[result].clbits ?? [];
	}

	noteWritten(result: number, time: number): void {
		const span = this.#spans[result];
		span.first = Math.min(span.first, time);
		span.last = time;
		span.current = result;
	}

	noteRead(results: readonly number[], time: number): void {
		for (const result of results) this.#currentSpan(result).last = time;
	}

	noteStored(test: Test, clbit: number): void {
		this.#spans[resultIn(test)].preferred ??= clbit;
	}

	/** Gives every result its bits. `presets` are the bits that must be 1 from the start. */
	allocate(
		globals: readonly Slot[],
		spend: (steps: number) => void
	): { numClbits: number; presets: number[] } {
		const freeUntil = globals.map(({ value }, clbit) => {
			if (!isKind(value, 'test')) return -Infinity;
			const span = this.#currentSpan(resultIn(value));
			(span.clbits ??= []).push(clbit);
			return span.first;
		});
		const spans = [...new Set(this.#spans)].filter((span) => span.current !== undefined);
		const numClbits = lendBits(
			spans.filter((span) => !span.clbits),
			freeUntil,
			spend
		);
		const presets = [
			...globals.flatMap(({ value }, clbit) => (value === true ? clbit : [])),
			...spans.flatMap((span) => (span.startsAsOne && span.clbits) || [])
		];
		return { numClbits, presets };
	}

	#currentSpan(result: number): Span {
		const span = this.#spans[result];
		if (span.current === result) return span;
		throw unsupported(
			tr('testing a bit’s old value after a conditional measurement into it is not supported.')
		);
	}
}

function resultIn(test: Test): number {
	if (test.result === undefined) throw arithmeticOnResults();
	return test.result;
}

/**
 * Lends each span a bit that is free for all of it, and adds bits when none is. `freeUntil` is when
 * each global bit gets its final value. Returns the number of bits in all.
 */
function lendBits(
	borrowers: Span[],
	freeUntil: readonly number[],
	spend: (steps: number) => void
): number {
	const limits = [...freeUntil];
	const busyUntil = limits.map(() => -Infinity);
	for (const span of borrowers.sort((a, b) => Math.sign(a.first - b.first) || 0)) {
		const fits = (clbit: number): boolean =>
			busyUntil[clbit] <= span.first && span.last <= limits[clbit];
		let clbit = span.preferred ?? 0;
		if (!fits(clbit)) for (clbit = 0; clbit < limits.length && !fits(clbit); clbit++) spend(1);
		if (clbit === limits.length) requireWithin('bits', limits.push(Infinity));
		// In a program without bits of its own, the outcomes that nothing reads are the ones to show.
		const isOnShow = freeUntil.length === 0 && span.last === span.first;
		busyUntil[clbit] = isOnShow ? Infinity : span.last;
		span.clbits = [clbit];
	}
	return limits.length;
}
