// What the goals with hidden cases have in common.
import { trStored } from '../../language/translate.ts';
import type { Scenario } from '../model/goal.ts';
import { basisState, wireCount } from '../model/kets.ts';
import type { Level } from '../model/level.ts';
import type { Experiment } from './record.ts';

export function scenarioPart(
	{ label, input, boxes }: Scenario,
	{ numQubits }: Level
): Pick<Experiment, 'label' | 'input' | 'boxes'> {
	return { label, input: input ?? basisState(0, numQubits), boxes };
}

export function widthOfInputs([{ input }]: readonly Scenario[]): { numQubits: number } {
	return { numQubits: input ? wireCount(input) : 0 };
}

export function inputsFit(cases: readonly Scenario[], numQubits: number): boolean {
	return cases.every(({ input }) => !input || wireCount(input) === numQubits);
}

export function wiresFit(wires: readonly number[], numQubits: number): boolean {
	return wires.every((wire) => wire < numQubits);
}

export function labelsTranslated<Case extends Scenario>(cases: readonly Case[]): Case[] {
	return cases.map((scenario) => ({
		...scenario,
		label: trStored(scenario.label, scenario.values),
		values: undefined
	}));
}
