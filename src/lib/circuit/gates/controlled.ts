import { msg } from '../../language/translate.ts';
import { h, s, sdg, sx, x, y, z } from './fixed.ts';
import { swap } from './interactions.ts';
import { defineControlledGate } from './record.ts';

export const cx = defineControlledGate({
	name: 'cx',
	title: 'CNOT',
	base: x,
	glyph: 'plus',
	inverse: 'cx',
	help: msg('Flips the target (⊕) when the control (●) is 1, and does nothing when it is 0.')
});

export const cy = defineControlledGate({
	name: 'cy',
	title: 'CY',
	base: y,
	inverse: 'cy',
	definition: 'sdg 1; cx 0 1; s 1',
	help: msg('Applies Y to the target when the control is 1.')
});

export const cz = defineControlledGate({
	name: 'cz',
	title: 'CZ',
	base: z,
	glyph: 'dot',
	inverse: 'cz',
	definition: 'h 1; cx 0 1; h 1',
	help: msg('Gives a minus sign when both qubits are 1. It is the same either way up.')
});

export const ch = defineControlledGate({
	name: 'ch',
	title: 'CH',
	base: h,
	inverse: 'ch',
	definition: 'ry(π/4) 1; cx 0 1; ry(-π/4) 1',
	help: msg('Applies H to the target when the control is 1.')
});

export const cs = defineControlledGate({
	name: 'cs',
	title: 'CS',
	base: s,
	inverse: 'csdg',
	definition: 't 0; t 1; cx 0 1; tdg 1; cx 0 1',
	help: msg('Multiplies by i when both qubits are 1.')
});

export const csdg = defineControlledGate({
	name: 'csdg',
	title: 'CS†',
	base: sdg,
	inverse: 'cs',
	definition: 'tdg 0; tdg 1; cx 0 1; t 1; cx 0 1',
	help: msg('Multiplies by −i when both qubits are 1.')
});

export const csx = defineControlledGate({
	name: 'csx',
	title: 'C√X',
	base: sx,
	definition: 'h 1; cs 0 1; h 1',
	help: msg('Applies half a flip to the target when the control is 1.')
});

export const ccx = defineControlledGate({
	name: 'ccx',
	title: msg('Toffoli'),
	base: x,
	controls: 2,
	glyph: 'plus',
	inverse: 'ccx',
	definition:
		'h 2; cx 1 2; tdg 2; cx 0 2; t 2; cx 1 2; tdg 2; cx 0 2; t 1; t 2; h 2; cx 0 1; t 0; tdg 1; cx 0 1',
	help: msg('Flips the target (⊕) only when both controls (●) are 1: a reversible AND.')
});

export const ccz = defineControlledGate({
	name: 'ccz',
	title: 'CCZ',
	base: z,
	controls: 2,
	glyph: 'dot',
	inverse: 'ccz',
	definition: 'h 2; ccx 0 1 2; h 2',
	help: msg('Gives a minus sign when all three qubits are 1.')
});

export const cswap = defineControlledGate({
	name: 'cswap',
	title: msg('Fredkin'),
	base: swap,
	inverse: 'cswap',
	definition: 'cx 2 1; ccx 0 1 2; cx 2 1',
	help: msg('Swaps the two targets (×) when the control (●) is 1.')
});

export const c3x = defineControlledGate({
	name: 'c3x',
	title: msg('Triple-controlled X'),
	base: x,
	controls: 3,
	glyph: 'plus',
	inverse: 'c3x',
	help: msg('Flips the target only when all three controls are 1.')
});

export const c3sqrtx = defineControlledGate({
	name: 'c3sqrtx',
	title: msg('Triple-controlled √X'),
	base: sx,
	controls: 3,
	help: msg('Applies half a flip to the target only when all three controls are 1.')
});

export const c4x = defineControlledGate({
	name: 'c4x',
	title: msg('Quadruple-controlled X'),
	base: x,
	controls: 4,
	glyph: 'plus',
	inverse: 'c4x',
	help: msg('Flips the target only when all four controls are 1.')
});
