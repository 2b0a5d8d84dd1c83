import { requireCount } from '../arguments.ts';
import { Network } from '../blocks/network.ts';
import type { BlockPlan } from '../blocks/record.ts';
import type { BlockSettings } from '../blocks/settings.ts';
import { planBlock, requireSettings } from '../blocks/table.ts';
import { MAX_WIRES } from '../limits.ts';
import { fourier } from '../operations/fourier.ts';
import { Circuit, Gate, ModifiedGate } from './classes.ts';
import { ScalableGate } from './scalable-gate.ts';

export type BlockName =
	| 'qft'
	| 'add'
	| 'subtract'
	| 'add_square'
	| 'add_ones'
	| 'xor'
	| 'multiply'
	| 'compare'
	| 'reflect'
	| 'reverse'
	| 'rotate'
	| 'diffusion'
	| 'bit_oracle'
	| 'phase_oracle';

/** A block with its settings. Its definition is made only when it is asked for. */
export class BlockGate extends Gate {
	readonly family: string;
	readonly settings: BlockSettings;
	readonly plan: BlockPlan;

	constructor(family: string, settings: BlockSettings, label?: string) {
		planBlock(family, settings);
		// Planned again from a copy, which the caller cannot change.
		const copy: BlockSettings = JSON.parse(
			JSON.stringify(settings, (_, value) => value ?? undefined)
		);
		const plan = planBlock(family, copy);
		super(family, plan.numQubits, [], {
			label: label ?? plan.label,
			definition: () => circuitOf(plan)
		});
		this.family = family;
		this.settings = copy;
		this.plan = plan;
		Object.freeze(this);
	}

	/** A reversed gate keeps its class, but has another name and meaning. */
	get isIntact(): boolean {
		return this.name === this.family;
	}
}

function circuitOf({ numQubits, define }: BlockPlan): Circuit {
	const circuit = new Circuit(numQubits);
	define(new Network(circuit, (name, settings) => new BlockGate(name, settings)));
	return circuit;
}

/** A gate of any width: `block('multiply', { width: 4, a: 7, modulus: 15 })`. */
export function block(name: BlockName, settings: BlockSettings): Gate {
	if (name !== 'qft') return new BlockGate(name, settings);
	const { width } = requireSettings(name, settings, ['width']);
	return new ScalableGate(fourier, requireCount(width, 'width', [1, MAX_WIRES]));
}

/** The gate that is left when inverses are taken off, and whether they were an odd number. */
export function splitInverse(gate: Gate): { base: Gate; isInverse: boolean } {
	if (!(gate instanceof ModifiedGate) || gate.modifiers.some(({ kind }) => kind !== 'inverse')) {
		return { base: gate, isInverse: false };
	}
	const { base, isInverse } = splitInverse(gate.baseGate);
	return { base, isInverse: isInverse !== (gate.modifiers.length % 2 === 1) };
}
