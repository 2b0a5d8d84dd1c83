import { msg } from '../../language/translate.ts';
import type { MistakeKind } from '../coach/mistakes.ts';

/** What an exercise drills. A seed picks one by its remainder, so this order must never change. */
export const SKILLS = ['wires', 'order', 'phases', 'angles'] as const;

export type Skill = (typeof SKILLS)[number];

export const SKILL_TITLES: Readonly<Record<Skill, string>> = {
	wires: msg('Wires and controls'),
	order: msg('Choosing and ordering gates'),
	phases: msg('Signs and phases'),
	angles: msg('Angles')
};

/** The skill whose exercises give a student the chance to make each mistake, or not to. */
export const SKILL_FOR: Readonly<Record<MistakeKind, Skill>> = {
	'bit-order': 'wires',
	'control-target': 'wires',
	'wrong-wire': 'wires',
	'wrong-condition': 'wires',
	'helper-entangled': 'wires',
	'matrix-order': 'order',
	'wrong-order': 'order',
	'gate-skipped': 'order',
	inverse: 'order',
	'extra-gate': 'order',
	'missing-gate': 'order',
	'wrong-gate': 'order',
	'relative-phase': 'phases',
	'controlled-phase': 'phases',
	'measured-early': 'phases',
	kickback: 'phases',
	'angle-sign': 'angles',
	'angle-factor': 'angles',
	'angle-axis': 'angles',
	'angle-degrees': 'angles',
	'wrong-angle': 'angles'
};

export function skillOf(seed: number): Skill {
	return SKILLS[seed % SKILLS.length];
}
