/** How many characters two texts share at their start (`from`), and then at their end (`kept`). */
export function commonEnds(a: string, b: string): { from: number; kept: number } {
	const shortest = Math.min(a.length, b.length);
	let [from, kept] = [0, 0];
	while (from < shortest && a[from] === b[from]) from++;
	while (from + kept < shortest && a.at(-1 - kept) === b.at(-1 - kept)) kept++;
	return { from, kept };
}
