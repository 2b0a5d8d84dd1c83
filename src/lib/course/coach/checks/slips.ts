import { msg, tr, trStored } from '../../../language/translate.ts';
import { spaceOf } from '../search/space.ts';
import { fixesOf } from '../search/fixes.ts';
import type { SlipKind } from '../search/single-edits.ts';
import { solvingShift } from '../search/rearrange.ts';
import { lookAt, placeOf } from '../words/places.ts';
import type { Evidence, Finding } from './finding.ts';

const SLIPS: Readonly<Record<SlipKind, string>> = {
	'control-target': msg('One gate has its control and its target the wrong way round.'),
	'wrong-wire': msg('One gate is on the wrong wire. Move it, and the circuit is right.'),
	'extra-gate': msg('There is one gate too many. Without it, the circuit is right.'),
	'missing-gate': msg('All your gates can stay. The circuit needs one more.'),
	'wrong-gate': msg('One gate is the wrong kind. With another in its place, the circuit is right.'),
	'angle-sign': msg(
		'One rotation goes the wrong way: its angle has the right size and the wrong sign.'
	),
	'angle-factor': msg('One angle is out by a factor of two: try doubling it, or halving it.'),
	'angle-axis': msg('One rotation has the right angle, but turns about the wrong axis.'),
	'angle-degrees': msg(
		'One angle would be right in degrees, but a plain number counts as radians. Type ° after it.'
	),
	'wrong-angle': msg('You have the right gates, but one angle is off.'),
	'wrong-condition': msg(
		'One gate is the right kind, but it acts after the wrong readings. Check its condition.'
	)
};

/** Each kind of single change that solves the level. */
export function slipsIn({ level, placements }: Evidence): Finding[] {
	const space = spaceOf(level);
	const slips = [...fixesOf(space, placements)].map(({ kind, edit }): Finding => ({
		kind,
		what: trStored(SLIPS[kind]),
		where: placeOf(level, placements, edit)
	}));
	const shift = solvingShift(space, placements);
	if (!shift) return slips;
	const what = tr('You have the right gates, but one of them comes too early or too late.');
	return [...slips, { kind: 'wrong-order', what, where: lookAt(level, placements, [shift.from]) }];
}
