import { stepsUsed } from '$lib/circuit/document/edit-geometry.ts';
import type { CircuitDocument } from '$lib/circuit/document/types.ts';
import { msg } from '$lib/language/translate.ts';
import type { Readings } from '$lib/simulator/inspection/report.ts';
import type { SavedCircuit } from '$lib/storage/records/library.ts';
import { CURRENT, pinnedTargets } from '$lib/storage/records/sandbox.ts';
import type { Request } from '$lib/worker/services/sandbox.ts';

export const DISPLAYS = [
	{ value: 'probabilities', label: msg('Probabilities') },
	{ value: 'amplitudes', label: msg('Amplitudes') },
	{ value: 'bloch', label: msg('Bloch') },
	{ value: 'density', label: msg('Density') },
	{ value: 'shots', label: msg('Shots') },
	{ value: 'table', label: msg('Truth table') },
	{ value: 'matrix', label: msg('Matrix') },
	{ value: 'compare', label: msg('Compare') }
] as const;

export type Display = (typeof DISPLAYS)[number]['value'];

/** The displays of the state. They alone offer the choice of a reading, so it governs no other. */
const STATE_DISPLAYS: readonly Display[] = ['probabilities', 'amplitudes', 'bloch', 'density'];

/** How the user is looking at circuits. None of it changes a circuit. */
export class View {
	display: Display = $state('probabilities');
	/** How many steps the scrubber has let run; undefined follows the end of the circuit. */
	position?: number = $state();
	given: Readings = $state.raw({});
	densityWires: readonly number[] = $state.raw([0]);
	shots = $state(1000);
	seed = $state(1);
	/** Compare only what the circuits make of their start states, and not of every input. */
	comparesStartOnly = $state(false);
	#target?: SavedCircuit = $state.raw();

	constructor() {
		void pinnedTargets.read(CURRENT).then((target) => (this.#target ??= target));
	}

	get showsState(): boolean {
		return STATE_DISPLAYS.includes(this.display);
	}

	get target(): SavedCircuit | undefined {
		return this.#target;
	}

	set target(target: SavedCircuit | undefined) {
		this.#target = target;
		void (target ? pinnedTargets.write(CURRENT, target) : pinnedTargets.remove(CURRENT));
	}

	/** Where the scrubber stands; undefined at the end of the circuit. */
	stepsDoneIn(document: CircuitDocument): number | undefined {
		return (this.position ?? Infinity) < stepsUsed(document) ? this.position : undefined;
	}

	densityWiresIn({ numQubits }: CircuitDocument): readonly number[] {
		const wires = this.densityWires.filter((wire) => wire < numQubits);
		return wires.length > 0 ? wires : [0];
	}

	/** Asks only for what the open display needs beyond the part that all of them share. */
	requestFor(document: CircuitDocument): Request {
		const { display } = this;
		return {
			stepsDone: this.stepsDoneIn(document),
			given: this.showsState ? this.given : {},
			densityOf: display === 'density' ? this.densityWiresIn(document) : undefined,
			shots: display === 'shots' ? { count: this.shots, seed: this.seed } : undefined,
			wantsTable: display === 'table' || display === 'matrix',
			target: display === 'compare' ? this.#target?.document : undefined,
			startOnly: display === 'compare' && this.comparesStartOnly
		};
	}
}
