import { removePlacement } from '../../circuit/document/edit.ts';
import type { CircuitDocument } from '../../circuit/document/types.ts';
import { tr } from '../../language/translate.ts';
import { solves } from '../grading/evaluate.ts';
import { layOut } from '../model/layout.ts';
import type { Level } from '../model/level.ts';
import type { Place } from './diagnosis.ts';
import { reversed } from './misreadings.ts';
import { withEdit } from './redraw.ts';
import { cancellingPair, solvingShift } from './search/rearrange.ts';
import { routeFrom, type Route } from './search/route.ts';
import { spaceOf } from './search/space.ts';
import { describeRoute, describeShift, withChangesLeft } from './words/instructions.ts';
import { placementLabel } from './words/labels.ts';
import { lookAt, placeOf } from './words/places.ts';

/** The next change for a circuit on the canvas. Plain data. */
export interface Advice {
	readonly where: Place;
	readonly text: string;
	/** The circuit with the change made. */
	readonly document: CircuitDocument;
}

/** The student's own gates in another order. */
function rearranged(level: Level, document: CircuitDocument): Advice | undefined {
	const { placements } = document;
	const shift = solvingShift(spaceOf(level), placements);
	if (shift) {
		const move = placements[shift.from];
		return {
			where: lookAt(level, placements, [shift.from]),
			text: withChangesLeft(describeShift(level, placements, shift), 0),
			document: withEdit(removePlacement(document, shift.from), {
				kind: 'insert',
				at: shift.to,
				move
			})
		};
	}
	if (!solves(level, reversed(placements))) return undefined;
	const own = [...placements.keys()].filter((at) => !placements[at].locked);
	return {
		where: { text: tr('Read your gates from the last to the first.'), placements: own },
		text: withChangesLeft(tr('Put your gates in the opposite order, the last one first.'), 0),
		document: layOut(reversed(placements), document)
	};
}

function shortened(level: Level, document: CircuitDocument, route: Route): Advice | undefined {
	const { placements } = document;
	const pair = route.length > 1 && cancellingPair(spaceOf(level), placements, route.length);
	if (!pair) return undefined;
	const [first, second] = pair.map((at) => placementLabel(level, placements[at]));
	return {
		where: lookAt(level, placements, pair),
		text: tr('Remove the {first} and the {second}. Every row still matches without them.', {
			first,
			second
		}),
		document: removePlacement(removePlacement(document, pair[1]), pair[0])
	};
}

/**
 * Undefined when the circuit solves the level. Unlike `nextStep`, this may also drag gates into
 * another order, which it prefers to bringing in a new gate, or drop two that cancel.
 */
export function advise(level: Level, document: CircuitDocument): Advice | undefined {
	const { placements } = document;
	if (!level.worked || solves(level, placements)) return undefined;
	const route = routeFrom(level, placements);
	const mendsInPlace = route.slip && route.slip !== 'missing-gate' && route.slip !== 'wrong-gate';
	const other = mendsInPlace
		? undefined
		: (rearranged(level, document) ?? shortened(level, document, route));
	return (
		other ?? {
			where: placeOf(level, placements, route.edit),
			text: describeRoute(level, placements, route),
			document: withEdit(document, route.edit)
		}
	);
}
