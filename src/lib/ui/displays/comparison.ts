import type { OutcomeRow, Row, RowStatus } from '$lib/course/grading/verdict.ts';
import { listed, msg, trn } from '$lib/language/translate.ts';
import { bitString, indexAt, range, type BitOrder } from '$lib/math/bits.ts';

export const ROW_FLAGS: Record<RowStatus, { tone: string; text: string }> = {
	match: { tone: 'good', text: msg('Matches') },
	phase: { tone: 'warn', text: msg('Phase differs') },
	differs: { tone: 'bad', text: msg('Differs') }
};

/** The indices of `rows` in the order to show them: plain bit inputs count up as they are read. */
export function displayOrder(rows: readonly Row[], order: BitOrder): number[] {
	const positions = rows.map(({ kind, input }) => {
		const index = kind === 'amplitudes' ? input.findIndex(([re]) => re === 1) : -1;
		return index < 0 ? -1 : indexAt(index, Math.log2(input.length), order);
	});
	const indices = range(rows.length);
	return positions.includes(-1) ? indices : indices.sort((a, b) => positions[a] - positions[b]);
}

/** The readings that a row asks for: `01 or 10`. */
export function wantedReadings({ target, bits }: OutcomeRow, order: BitOrder): string {
	const readings = 'readings' in target ? target.readings : [];
	return listed(readings.map((value) => bitString(value, bits.length, order)).sort(), 'or');
}

/** `3 of 4 rows match` */
export function matchCount(rows: readonly Pick<Row, 'status'>[]): string {
	const matching = rows.filter(({ status }) => status === 'match').length;
	return trn(rows.length, '{matching} of {n} row matches', '{matching} of {n} rows match', {
		matching
	});
}
