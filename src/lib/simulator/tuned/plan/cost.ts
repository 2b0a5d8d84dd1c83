import { popcount } from '../../../math/bits.ts';
import type { Pass } from './operation.ts';

/** About the nanoseconds that the passes take for each amplitude of the state. */
export function costOfPasses(passes: readonly Pass[]): number {
	return passes.reduce((sum, pass) => sum + costOfPass(pass), 0);
}

function costOfPass(pass: Pass): number {
	const share = 2 ** -popcount(pass.reach & ~pass.moves);
	switch (pass.kind) {
		case 'dense':
			return share * 0.5 * 2 ** pass.gate.targets.length;
		case 'layer':
			return 1.2;
		case 'exchange':
			return share * 0.4;
		default:
			return share * 0.6;
	}
}
