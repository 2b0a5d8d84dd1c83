import { angleExpression, toAngle } from '../../circuit/angles/angle.ts';
import type { Angle } from '../../circuit/document/types.ts';
import { QuantumError } from '../../errors.ts';
import { plainPunctuation } from '../text/decode.ts';
import { tr } from '../../language/translate.ts';
import { Cursor, typedText } from './cursor.ts';
import { readExpression } from './expression.ts';
import { realOf } from './values.ts';

/** Reads an angle in any spelling that an entry of a matrix can have, and with named parameters. */
export function readTypedAngle(typed: string): Angle {
	const text = plainPunctuation(typed).replace(/(\d),(?=\d)/g, '$1.');
	const cursor = new Cursor(typedText(text, 'angle'), text);
	if (cursor.isAtEnd)
		throw new QuantumError('syntax', tr('Type an angle, such as π/4 or 90°.'), {
			line: 1,
			column: 1
		});
	cursor.separator = 'signs';
	return cursor.locating(() => {
		const angle = toAngle(realOf(readExpression(cursor)));
		if (!cursor.isAtEnd) cursor.expected('signs', '+', '−', '×', '/');
		// Refuses a formula that is too long to be read from a saved circuit.
		angleExpression(angle);
		return angle;
	});
}
