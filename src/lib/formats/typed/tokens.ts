export interface Token {
	readonly kind: 'number' | 'name' | 'quoted-name' | 'ket' | 'bra' | 'sign' | 'end';
	/** In its plainest spelling: `\cdot` and `×` are `*`, and a ket is what stands inside it. */
	readonly text: string;
	readonly at: number;
	readonly end: number;
	/** What lies between it and the token before. */
	readonly gap: 'none' | 'space' | 'line';
}

const MATRIX_ENVIRONMENT = String.raw`\{(?:[pbBvV]?(?:small)?matrix\*?|array)\}`;

/** Spaces, and the LaTeX that only changes how things look. */
const IGNORED = new RegExp(
	[
		String.raw`[\s$~]+`,
		String.raw`\\(?:left|right)\.`,
		String.raw`\\(?:left|right|[bB]igg?[lr]?|q?quad|displaystyle|math(?:rm|it|bf)|text(?:style)?|operatorname|hline)(?![a-zA-Z])`,
		String.raw`\\[hv]?phantom\{[^{}]*\}`,
		String.raw`\\(?:begin|end)\{(?:equation|align|aligned|gather|displaymath|split)\*?\}`,
		String.raw`\\(?!\[[A-Z][a-z]\w*\])[,;:! \n[\]()]`,
		String.raw`\.(?:astype\([\w.'"]*\)|(?:copy|full|toarray|tolist|to_matrix)\(\)|data\b)`,
		String.raw`(?:np|numpy|jnp|math|cmath|sp|sym|sympy|scipy|torch|qi|qt|qutip|cirq|linalg)\.(?=[a-zA-Z])`
	].join('|'),
	'y'
);

const BAR = String.raw`(?:[|∣]|\\[lr]?vert\b|\\mid\b)`;
const LABEL = String.raw`(?:[^|∣⟩〉〉>⟨〈〈<\\\n]|\\[,;!]){1,80}?`;

const PATTERNS: readonly (readonly [Token['kind'], RegExp])[] = [
	['number', /((?:\d+(?:\.(?!\.)\d*|\{,\}\d+)?|\.\d+)(?:(?:[eE]|\*\^)[+-]?\d+)?)(?:`[\d.]*)?/y],
	['sign', /(\^\{?(?:\\dagger|†|\\top|\\circ|T\b)\}?|\^\{(?:\\otimes|⊗) *[1-9]\d?\}|\^⊗[1-9]\d?)/y],
	['name', /(?<=\\(?:operatorname|mathrm|text))\{([a-zA-Z]{2,20})\}/y],
	['sign', /([-+/,;()[\]{}&^=@])/y],
	[
		'ket',
		new RegExp(
			String.raw`${BAR}(${LABEL})(?:\\right\s*)?(?:[⟩〉〉>]|\\rangle)(?:_[a-zA-Z]|_\{[a-zA-Z]+\})?`,
			'y'
		)
	],
	['ket', /\\[kK]et\s*\{([^{}]{1,80})\}/y],
	['bra', new RegExp(String.raw`(?:[⟨〈〈<]|\\langle)(${LABEL})(?:\\right\s*)?${BAR}`, 'y')],
	['bra', /\\[bB]ra\s*\{([^{}]{1,80})\}/y],
	['sign', new RegExp(String.raw`(\\begin)${MATRIX_ENVIRONMENT}(?:\[\w\]|\{[lcr| ]+\})?`, 'y')],
	['sign', new RegExp(String.raw`(\\end)${MATRIX_ENVIRONMENT}`, 'y')],
	['sign', /(\\\\)(?:\[[\d.]+(?:pt|em|ex|mm)\])?/y],
	['sign', /(\*\*|\.\.\.|\.T\b|\.'|\.conj(?:ugate)?\(\)|⁻?[⁰¹²³⁴-⁹]+)/y],
	['sign', /(\.reshape\((?:\(-?\d+, ?-?\d+\)|-?\d+, ?-?\d+)\))/y],
	['sign', /\.([*/^])/y],
	['quoted-name', /`((?:[^`\n]|``){1,200})`/y],
	['name', /\\\[([A-Z]\w+)\]/y],
	['name', /(π|\\[a-zA-Z]+|(?:(?!π)[\p{L}_])(?:(?!π)[\p{L}\d_]){0,200})/uy],
	['sign', /(.)/suy]
];

const FRACTION_GLYPHS = /[¼-¾⅐-⅞]/;

const SPELLINGS: readonly (readonly [Token['kind'], plain: string, others: string])[] = [
	['sign', '*', '× · ⋅ ∙ \\cdot \\times'],
	['sign', '/', '÷ ⁄ ∕'],
	['sign', '^', '**'],
	// eslint-disable-next-line language/no-bare-text -- spellings of a sign
	['sign', '°', 'º ˚ deg degrees ^\\circ ^{\\circ}'],
	['sign', '⊗', '\\otimes'],
	['sign', '√', '\\sqrt'],
	['sign', '\\frac', '\\frac \\dfrac \\tfrac \\nicefrac \\sfrac'],
	['sign', '\\over', '\\over'],
	['sign', '\\\\', '\\cr'],
	['sign', '†', "' ^† ^{†} ^\\dagger ^{\\dagger}"],
	['sign', 'ᵀ', "ᵀ .T .' ^T ^{T} ^\\top ^{\\top}"],
	['sign', '.conj()', '.conjugate()'],
	['sign', '...', '… ⋯ ⋮ \\cdots \\ldots \\dots \\vdots'],
	['sign', '[', '⎡ ⎢ ⎣ ⎛ ⎜ ⎝'],
	['sign', ']', '⎤ ⎥ ⎦ ⎞ ⎟ ⎠'],
	['name', 'pi', 'π 𝜋'],
	['name', 'i', 'ⅈ 𝑖 \\imath ImaginaryI ImaginaryJ'],
	['name', 'e', 'ℯ ⅇ 𝑒 ExponentialE']
];

const PLAIN = new Map(
	SPELLINGS.flatMap(([kind, text, others]) =>
		others.split(' ').map((other) => [other, { kind, text }] as const)
	)
);

/** The first token at or after `from`. */
export function tokenAt(text: string, from: number): Token {
	let at = from;
	for (IGNORED.lastIndex = at; IGNORED.test(text);) at = IGNORED.lastIndex;
	const skipped = text.slice(from, at);
	const gap = skipped.includes('\n') ? 'line' : /\s/.test(skipped) ? 'space' : 'none';
	for (const [kind, pattern] of PATTERNS) {
		pattern.lastIndex = at;
		const written = pattern.exec(text)?.[1];
		if (written === undefined) continue;
		const plain = plainSpelling(kind, written);
		return { kind: plain.kind, text: plain.text, at, end: pattern.lastIndex, gap };
	}
	return { kind: 'end', text: '', at, end: at, gap };
}

function plainSpelling(kind: Token['kind'], written: string): Pick<Token, 'kind' | 'text'> {
	if (kind === 'number') return { kind, text: written.replace('*^', 'e').replace('{,}', '.') };
	if (kind === 'ket' || kind === 'bra' || kind === 'quoted-name') return { kind, text: written };
	if (kind === 'sign' && FRACTION_GLYPHS.test(written)) {
		const [top, bottom] = written.normalize('NFKD').split('⁄').map(Number);
		return { kind: 'number', text: String(top / bottom) };
	}
	return (
		PLAIN.get(written) ?? { kind, text: kind === 'name' ? written.replace('\\', '') : written }
	);
}
