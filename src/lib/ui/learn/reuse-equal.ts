/**
 * Plain data equal to `now`, made of the very objects of `before` wherever those are equal. All that
 * comes from a worker is a fresh copy, so without this every cell of a table would be drawn again.
 */
export function reuseEqual<Data>(now: Data, before: unknown): Data {
	if (Array.isArray(now)) {
		if (!Array.isArray(before)) return now;
		const items = now.map((item, at) => reuseEqual(item, before[at]));
		const isEqual = now.length === before.length && items.every((item, at) => item === before[at]);
		return (isEqual ? before : items) as Data;
	}
	if (!isRecord(now) || !isRecord(before)) return now;
	const fields = Object.keys(now).map((key) => [key, reuseEqual(now[key], before[key])] as const);
	const isEqual =
		fields.length === Object.keys(before).length &&
		fields.every(([key, value]) => key in before && value === before[key]);
	return (isEqual ? before : Object.fromEntries(fields)) as Data;
}

function isRecord(value: unknown): value is Record<string, unknown> {
	return value?.constructor === Object;
}
