import * as v from 'valibot';
import { tr } from '../language/translate.ts';

/** The end of the year 9999, so that every stored time makes a valid date. */
const LAST_TIME = 253_402_300_799_999;

/** Milliseconds since 1970. */
export const timeSchema = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(LAST_TIME));

/** Ids become parts of routes and of storage keys, so they hold no separator. */
export const idSchema = v.pipe(
	v.string(),
	v.regex(/^[a-z\d-]{1,60}$/i, () => tr('This is not an id.'))
);

export function textSchema(longest: number): v.GenericSchema<string> {
	return v.pipe(
		v.string(),
		v.maxLength(longest, () => tr('It is over {longest} characters long.', { longest }))
	);
}

export function hasUniqueIds(ids: readonly string[]): boolean {
	return new Set(ids).size === ids.length;
}
