// Links and assignments name an exercise by its seed alone, so changing a recipe changes what they
// open. That calls for a new link version.
import { msg } from '../../language/translate.ts';
import type { LessonMarkup } from '../model/level.ts';
import type { Skill } from './skills.ts';
import type { Difficulty } from './topics.ts';

export interface Recipe {
	readonly numQubits: number;
	readonly toolbox: readonly string[];
	/** How many gates the solution has. */
	readonly length: number;
}

export const RECIPES: Readonly<Record<Skill, Readonly<Record<Difficulty, Recipe>>>> = {
	wires: {
		easy: { numQubits: 2, toolbox: ['x', 'cx'], length: 2 },
		medium: { numQubits: 3, toolbox: ['x', 'cx'], length: 3 },
		hard: { numQubits: 3, toolbox: ['x', 'cx', 'ccx'], length: 4 }
	},
	order: {
		easy: { numQubits: 1, toolbox: ['x', 'h', 'z', 's', 't'], length: 2 },
		medium: { numQubits: 1, toolbox: ['x', 'h', 'z', 's', 'sdg', 't'], length: 3 },
		hard: { numQubits: 2, toolbox: ['x', 'h', 's', 'cx'], length: 4 }
	},
	phases: {
		easy: { numQubits: 2, toolbox: ['z', 's', 'cx', 'cz'], length: 2 },
		medium: { numQubits: 2, toolbox: ['x', 'z', 's', 'cx', 'cz'], length: 3 },
		hard: { numQubits: 3, toolbox: ['z', 's', 'cx', 'cz'], length: 4 }
	},
	angles: {
		easy: { numQubits: 1, toolbox: ['rx', 'ry', 'rz'], length: 1 },
		medium: { numQubits: 1, toolbox: ['ry', 'rz'], length: 2 },
		hard: { numQubits: 2, toolbox: ['ry', 'rz', 'cx'], length: 3 }
	}
};

/** The idea that each skill rests on, as a reminder. */
export const REMINDERS: Readonly<Record<Skill, LessonMarkup>> = {
	wires: msg(
		'A CNOT flips its target when its control is 1. Check which bit of a ket belongs to which wire.'
	),
	order: msg(
		'Gates run from left to right, and most of them give another result in another order.'
	),
	phases: msg(
		'Z, S and CZ change no chances, only signs and factors of i. Those count all the same.'
	),
	angles: msg(
		'A rotation by θ has cos(θ/2) and sin(θ/2) in its amplitudes. Every angle here is a multiple of π/4.'
	)
};
