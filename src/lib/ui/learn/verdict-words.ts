import type { Verdict } from '$lib/course/grading/verdict.ts';
import { tr } from '$lib/language/translate.ts';
import { formatAngle } from '$lib/math/notation.ts';

/** Says at which values of a level's free angles the table was computed. */
export function anglesInWords({ angles }: Verdict): string | undefined {
	if (!angles) return;
	const names = Object.keys(angles.values).join(', ');
	const values = Object.entries(angles.values)
		.map(([name, value]) => `${name} = ${formatAngle(value)}`)
		.join(', ');
	return angles.othersFail
		? tr(
				'Your circuit is right for some {names}, but not for {values}, shown here. It must work for all.',
				{ names, values }
			)
		: tr('Shown for {values}. Your circuit must work for every {names}.', { values, names });
}
