import { msg } from '../../language/translate.ts';
import { range } from '../../math/bits.ts';
import { defineScalable } from './record.ts';

/** |j⟩ → Σₖ e^{2πi·jk/N} |k⟩ / √N, with N = 2^width. */
export const fourier = defineScalable({
	name: 'qft',
	title: msg('Fourier transform'),
	symbol: 'QFT',
	help: msg('Turns a number into phases that wind round that many times.'),
	definition: (width) => {
		const downFrom = (count: number): number[] => range(count).reverse();
		const turns = downFrom(width).flatMap((target) => [
			{ gate: 'h', qubits: [target] },
			...downFrom(target).map((lower) => ({
				gate: 'cp',
				params: [Math.PI / 2 ** (target - lower)],
				qubits: [lower, target]
			}))
		]);
		const swaps = range(width >> 1).map((low) => ({
			gate: 'swap',
			qubits: [low, width - 1 - low]
		}));
		return [...turns, ...swaps];
	}
});
