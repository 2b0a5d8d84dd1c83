/** True when `bits`, read with the first as the least significant, spell `value`. */
export interface BitsEqual {
	readonly bits: readonly number[];
	/** A decimal string past 2^53, so that wide registers survive JSON. */
	readonly value: number | string;
}

/** A test of classical bits that decides whether an operation runs. */
export type Condition =
	| BitsEqual
	| { readonly not: Condition }
	| { readonly all: readonly Condition[] }
	| { readonly any: readonly Condition[] };

export function conditionHolds(condition: Condition, isSet: (bit: number) => boolean): boolean {
	if ('not' in condition) return !conditionHolds(condition.not, isSet);
	if ('all' in condition) return condition.all.every((part) => conditionHolds(part, isSet));
	if ('any' in condition) return condition.any.some((part) => conditionHolds(part, isSet));
	const found = condition.bits.reduceRight((sum, bit) => 2n * sum + (isSet(bit) ? 1n : 0n), 0n);
	return found === BigInt(condition.value);
}

/** Each bit that the condition reads, once, in order of first use. */
export function conditionBits(condition: Condition): number[] {
	if ('bits' in condition) return [...condition.bits];
	if ('not' in condition) return conditionBits(condition.not);
	const parts = 'all' in condition ? condition.all : condition.any;
	return [...new Set(parts.flatMap(conditionBits))];
}

/** As an OpenQASM 3 expression, with all the bits in one register `c`. */
export function conditionCode(condition: Condition): string {
	if ('not' in condition) return `!(${conditionCode(condition.not)})`;
	if ('bits' in condition) {
		const digit = (at: number): bigint => (BigInt(condition.value) >> BigInt(at)) & 1n;
		return condition.bits.map((bit, at) => `c[${bit}]==${digit(at)}`).join(' && ');
	}
	const [parts, joiner] = 'all' in condition ? [condition.all, ' && '] : [condition.any, ' || '];
	return parts.map((part) => `(${conditionCode(part)})`).join(joiner) || String('all' in condition);
}
