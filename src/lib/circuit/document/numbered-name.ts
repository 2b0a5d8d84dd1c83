/** `wanted`, or where that is taken, the first of "wanted (2)", "wanted (3)", … that is free. */
export function numberedName(
	wanted: string,
	taken: Iterable<string>,
	maxLength = Infinity
): string {
	const names = new Set(taken);
	const stem = withoutNumber(wanted);
	let name = wanted.slice(0, maxLength);
	for (let count = 2; names.has(name); count++) {
		const suffix = ` (${count})`;
		name = stem.slice(0, maxLength - suffix.length) + suffix;
	}
	return name;
}

export function withoutNumber(name: string): string {
	return name.replace(/ \(\d+\)$/, '');
}
