import { QuantumError } from '../../errors.ts';
import { tr } from '../../language/translate.ts';
import { range } from '../../math/bits.ts';
import { readOptions, requireCount, show } from '../arguments.ts';
import { MAX_WIRES } from '../limits.ts';
import {
	add,
	addOnes,
	addSquare,
	compare,
	multiply,
	reflect,
	subtract,
	xor
} from './arithmetic.ts';
import { modulo } from './modular.ts';
import { bitOracle, diffusion, phaseOracle } from './oracles.ts';
import type { BlockPlan, BlockRecord } from './record.ts';
import type { BlockSettings } from './settings.ts';

/** Swaps cost the simulator nothing, so these need no permutation of their own. */
function movingBits(
	label: string,
	width: unknown,
	place: (bit: number, width: number) => number
): BlockPlan {
	const numQubits = requireCount(width, 'width', [1, MAX_WIRES]);
	const destinations = range(numQubits).map((bit) => place(bit, numQubits));
	return { numQubits, label, define: (network) => network.move(destinations) };
}

const reverse: BlockRecord = {
	takes: ['width'],
	plan: ({ width }) => movingBits('↔', width, (bit, count) => count - 1 - bit)
};

const rotate: BlockRecord = {
	takes: ['width', 'by'],
	plan({ width, by = 1 }) {
		requireCount(by, 'by', [-MAX_WIRES, MAX_WIRES]);
		const label = by < 0 ? `>>${-by}` : `<<${by}`;
		return movingBits(label, width, (bit, count) => modulo(bit + by, count));
	}
};

/** Documents store these names, so they never change. */
const BLOCKS = {
	add,
	subtract,
	add_square: addSquare,
	add_ones: addOnes,
	xor,
	multiply,
	compare,
	reflect,
	reverse,
	rotate,
	diffusion,
	bit_oracle: bitOracle,
	phase_oracle: phaseOracle
};

export function planBlock(name: string, settings: BlockSettings): BlockPlan {
	if (!Object.hasOwn(BLOCKS, name)) {
		throw new QuantumError('unknown-gate', tr('There is no block {name}.', { name: show(name) }));
	}
	const { takes, plan } = BLOCKS[name as keyof typeof BLOCKS];
	return plan(requireSettings(name, settings, takes));
}

/** A setting that would be ignored is refused, as it was meant to change the result. */
export function requireSettings(
	name: string,
	settings: BlockSettings,
	takes: readonly string[]
): BlockSettings {
	const given = readOptions(settings);
	const [stray] =
		Object.entries(given).find(([key, value]) => value !== undefined && !takes.includes(key)) ?? [];
	if (stray === undefined) return given;
	throw new QuantumError(
		'invalid-option',
		tr('The block {name} has no setting {stray}. It takes: {settings}.', {
			name,
			stray: show(stray),
			settings: takes.join(', ')
		})
	);
}
