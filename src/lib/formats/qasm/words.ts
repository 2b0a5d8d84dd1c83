/* eslint-disable language/no-bare-text -- the words of OpenQASM */
export type Version = 2 | 3;

const words = (list: string): string[] => list.split(' ');

const KEYWORDS_2 = words('OPENQASM include qreg creg gate opaque measure reset barrier if');

const KEYWORDS_3 = words(
	'angle array bit bool box break cal case complex const continue ctrl def default defcal ' +
		'defcalgrammar delay duration durationof else end extern false float for in input int inv let ' +
		'mutable negctrl output pow pragma qubit readonly return stretch switch true uint while'
);

/** Words that cannot be names. */
export const KEYWORDS: Readonly<Record<Version, ReadonlySet<string>>> = {
	2: new Set(KEYWORDS_2),
	3: new Set([...KEYWORDS_2, ...KEYWORDS_3])
};

/** The gates of the OpenQASM 2 paper's include file. */
export const FIRST_QELIB1 = words(
	'u3 u2 u1 cx id x y z h s sdg t tdg rx ry rz cz cy ch ccx crz cu1 cu3'
);

/** With the gates that Qiskit added. */
export const QELIB1 = [
	...FIRST_QELIB1,
	...words('u0 u p sx sxdg swap cswap crx cry cp csx cu rxx rzz rccx rc3x c3x c3sqrtx c4x')
];

/** Some other reader gives each of these another meaning, or fails on it, whatever the file defines. */
const AMBIGUOUS = words('u rxx csx rccx rc3x');

/** The name under which our files define a standard gate. */
export function definedName(standardName: string): string {
	return AMBIGUOUS.includes(standardName) ? `${standardName}_gate` : standardName;
}

export const STDGATES = words(
	'p x y z h s sdg t tdg sx rx ry rz cx cy cz cp crx cry crz ch swap ccx cswap cu ' +
		'CX phase cphase id u1 u2 u3'
);

/** The keyword that a word differs from by its case, or by one letter added, dropped or moved. */
export function keywordLike(word: string, version: Version): string | undefined {
	if (word.length < 4 || KEYWORDS[version].has(word)) return undefined;
	const near = [...KEYWORDS[version]].filter((keyword) =>
		isOneSlipFrom(word.toLowerCase(), keyword.toLowerCase())
	);
	// `qbit` is one slip from both `qubit` and `bit`, and letters are dropped more often than added.
	return near.sort((a, b) => b.length - a.length)[0];
}

function isOneSlipFrom(a: string, b: string): boolean {
	let at = 0;
	while (at < a.length && a[at] === b[at]) at++;
	const restsAgree = (skipA: number, skipB: number): boolean =>
		a.slice(at + skipA) === b.slice(at + skipB);
	const isSwap = a[at] === b[at + 1] && a[at + 1] === b[at] && restsAgree(2, 2);
	return isSwap || restsAgree(1, 1) || restsAgree(1, 0) || restsAgree(0, 1);
}
