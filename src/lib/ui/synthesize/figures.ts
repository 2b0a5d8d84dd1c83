// A result's figures, in words.
import { formatCount, tr, trn } from '$lib/language/translate.ts';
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

/** The label of the gate that entangles, where the circuit has just one kind and it is not CNOT. */
function pairGate({ counts }: SynthesisResult): { isCnot: boolean; label?: string } {
	const used = Object.keys(counts).filter((gate) => faceOf(gate).qubits > 1);
	if (used.every((gate) => gate === 'cx')) return { isCnot: true };
	return { isCnot: false, label: used.length === 1 ? faceOf(used[0]).label : undefined };
}

/** "CNOTs", or "ECR gates" on a device that entangles with something else. */
export function pairHeading(result: SynthesisResult): string {
	const { isCnot, label } = pairGate(result);
	if (isCnot) return tr('CNOTs');
	return label ? tr('{gate} gates', { gate: label }) : tr('Two-qubit gates');
}

export function countT({ counts: { t = 0, tdg = 0 } }: SynthesisResult): number {
	return t + tdg;
}

export function summaryOf(result: SynthesisResult): string {
	const { pairs, document } = result;
	const { length } = document.placements;
	const { isCnot, label } = pairGate(result);
	const n = formatCount(pairs);
	// The count of all gates is a label of its own, so that each number has its own plural.
	const gates = trn(length, '{n} gate', '{n} gates', { n: formatCount(length) });
	if (document.numQubits === 1) return gates;
	if (isCnot) return trn(pairs, '{gates}, with {n} CNOT', '{gates}, with {n} CNOTs', { gates, n });
	return label
		? trn(pairs, '{gates}, with {n} {gate} gate', '{gates}, with {n} {gate} gates', {
				gates,
				n,
				gate: label
			})
		: trn(pairs, '{gates}, with {n} two-qubit gate', '{gates}, with {n} two-qubit gates', {
				gates,
				n
			});
}
