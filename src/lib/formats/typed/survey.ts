/** First looks over the whole text, for what cannot be told one token at a time. */

const LIST_OR_CALL =
	/(?:^|[^a-zA-Z])\[|[⎡⎛{]|\\begin|\b(?:eye|identity|diag|normalize|kron)\w*[([]/i;
const KET = /[⟩〉〉>]|\\[kK]et|\\rangle/;
const LABELLED_ROW = /[⟩>]"? *[,;\t] *"?[-'\d√(|]/;

/** `H ⊗ H` or `U = S H`: gates' letters, and no other word. */
export function isGateFormula(line: string): boolean {
	if (line.length > 200) return false;
	const formula = line.replace(/^\s*\w+ *=/, '').replace(/\\[a-z]+|sqrt/g, ' ');
	return /[HXYZST]|I *⊗/.test(formula) && /^(?:[HXYZSTIi](?!\p{L})|[^\p{L}\n,;:])+$/u.test(formula);
}

/** Code and formulas, as opposed to a bare table of entries. */
export function isProgram(text: string): boolean {
	if (isGateFormula(text.trim())) return true;
	if (KET.test(text)) return !LABELLED_ROW.test(text);
	if (/\\(?:frac|sqrt)|\^\{/.test(text) && !/\\begin|\[|diag/.test(text)) return false;
	if (LIST_OR_CALL.test(text) || /^ *\w+ *= *\S/m.test(text)) return true;
	return !/[;\t]/.test(text) && commaLists(text).size > 0;
}

/** The offsets of the opening brackets that hold a comma of their own. */
export function commaLists(text: string): Set<number> {
	const found = new Set<number>();
	const open: number[] = [];
	for (let at = 0; at < text.length; at++) {
		const sign = text[at];
		if (sign === '[' || sign === '(' || sign === '{') open.push(at);
		else if (sign === ']' || sign === ')' || sign === '}') open.pop();
		else if (sign === ',' && open.length > 0) found.add(open[open.length - 1]);
	}
	return found;
}

/** NumPy prints every complex entry as a real part and then a part in `j`, both with a point. */
export function isNumpyComplex(text: string): boolean {
	if (text.includes(';')) return false;
	const entries = text.slice(
		Math.max(0, text.indexOf('[')),
		text.lastIndexOf(']') + 1 || undefined
	);
	let count = 0;
	for (const [, point, unit] of entries.matchAll(/\d+(\.\d*)?(?:e[+-]\d+)?(j)?/g)) {
		if (!point || (unit === 'j') !== (count++ % 2 === 1)) return false;
	}
	return count > 0;
}
