// An outcome's figures, in words.
import { countOf } from '$lib/circuit/drawing/describe.ts';
import { faceOf } from '$lib/circuit/drawing/gate-face.ts';
import type { SynthesisResult } from '$lib/compiler/workbench/types.ts';

/** Up to here an error is the rounding of the arithmetic, or of eight typed decimals. */
export const EXACT_ERROR = 1e-9;

const TIME_UNITS: [name: string, seconds: number][] = [
	['s', 1],
	['ms', 1e-3],
	['µs', 1e-6]
];

/** `0.0042`, or `3 × 10^(−16)` where there are too many zeros to count. `Amount` draws either. */
export function formatSmall(size: number): string {
	if (size === 0 || size >= 1e-4) return String(Number(size.toPrecision(2)));
	const [digit, exponent] = size.toExponential(0).split('e-');
	return `${digit} × 10^(−${exponent})`;
}

export function formatDuration(seconds: number): string {
	const rounded = Number(seconds.toPrecision(3));
	const [name, unit] = TIME_UNITS.find(([, size]) => rounded >= size) ?? ['ns', 1e-9];
	return `${Number((rounded / unit).toPrecision(3))}\u00a0${name}`;
}

/** "CNOT", or "ECR gate" on a device that entangles with something else. */
export function pairNoun({ counts }: SynthesisResult): string {
	const used = Object.keys(counts).filter((gate) => faceOf(gate).qubits > 1);
	if (used.length > 1) return 'two-qubit gate';
	return used.length === 0 || used[0] === 'cx' ? 'CNOT' : `${faceOf(used[0]).label} gate`;
}

export function countT({ counts: { t = 0, tdg = 0 } }: SynthesisResult): number {
	return t + tdg;
}

export function summaryOf(outcome: SynthesisResult): string {
	const { pairs, document } = outcome;
	const gates = countOf(document.placements.length, 'gate');
	return document.numQubits === 1 ? gates : `${gates}, with ${countOf(pairs, pairNoun(outcome))}`;
}
