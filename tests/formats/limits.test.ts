import { expect, test } from 'vitest';
import { readCircuit } from '../../src/lib/index.ts';
import { SWEEP } from '../support/sweep.ts';
import { bombs, refusalCode } from './oversized.ts';

/** These are refused only once a budget has run out, which takes seconds. */
const SLOW = /(endless gates|that doubles) in Python/;

test.each(bombs.filter(([name]) => SWEEP || !SLOW.test(name)))('%s is too large', (...bomb) => {
	expect(refusalCode(bomb)).toBe('too-large');
});

test('what is just inside the limits is read', () => {
	const angle = `${'('.repeat(199)}1${')'.repeat(199)}`;
	const circuit = readCircuit(
		`qubit[1000] q; rx(${angle}) q[999]; for int i in [1:1000000] { break; }`
	);
	expect(circuit.numQubits).toBe(1000);
});
