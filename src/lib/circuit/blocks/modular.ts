// Whole numbers below 2^26, so that no product is rounded.

export function modulo(value: number, modulus: number): number {
	return ((value % modulus) + modulus) % modulus;
}

/** The greatest common divisor, and the inverse of `value` if that divisor is 1. */
export function euclid(value: number, modulus: number): { divisor: number; inverse: number } {
	let [divisor, rest, inverse, next] = [modulus, value % modulus, 0, 1];
	while (rest !== 0) {
		const times = Math.floor(divisor / rest);
		[divisor, rest, inverse, next] = [rest, divisor - times * rest, next, inverse - times * next];
	}
	return { divisor, inverse: modulo(inverse, modulus) };
}

export function powerModulo(base: number, exponent: number, modulus: number): number {
	let result = 1 % modulus;
	for (let square = base % modulus, bits = exponent; bits > 0; bits >>= 1) {
		if (bits & 1) result = (result * square) % modulus;
		square = (square * square) % modulus;
	}
	return result;
}
