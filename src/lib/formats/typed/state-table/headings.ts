/** What a column of a state's table can hold. The ids are stored with the Synthesize screen's form. */
export const COLUMN_ROLES = [
	'bits',
	'index',
	'amplitude',
	'real',
	'imaginary',
	'magnitude',
	'probability',
	'radians',
	'degrees',
	'half-turns',
	'unused'
] as const;

export type ColumnRole = (typeof COLUMN_ROLES)[number];

/** `phase` names no unit, and `notes` are never read. */
export type Heading = Exclude<ColumnRole, 'unused'> | 'phase' | 'notes';

const OF = String.raw`(?:(?: of)?(?: the)? (?:amplitude|amp|coefficient|psi|ψ|[acz]))?`;
const PHASE = String.raw`(?:(?:relative )?phase(?: angle)?|angle|arg(?:ument)?|phi|φ|theta|θ)${OF}`;
const whole = (pattern: string): RegExp => new RegExp(`^(?:${pattern})$`, 'u');

/** Each is tried on the heading in lower case, with its brackets and punctuation as spaces. */
const PATTERNS: readonly (readonly [Heading, RegExp])[] = [
	[
		'bits',
		whole(
			String.raw`(?:computational )?(?:basis(?: states?| vector)?|states?|kets?|bits|bit ?strings?|binary|outcomes?|label)(?: (?:label|binary|bits))?(?: q\d+)*`
		)
	],
	[
		'index',
		whole(String.raw`(?:(?:state|basis) )?(?:index|idx|decimal|integer|number|no|row|[nk#])`)
	],
	['real', whole(String.raw`(?:amp(?:litude)? )?re(?:al)?(?: ?part)?${OF}`)],
	['imaginary', whole(String.raw`(?:amp(?:litude)? )?im(?:ag(?:inary)?)?(?: ?part)?${OF}`)],
	[
		'amplitude',
		whole(
			String.raw`(?:complex |probability )?(?:amp(?:l|litude)?s?|coeff?(?:icient)?s?|values?|psi|ψ)`
		)
	],
	['magnitude', whole(String.raw`(?:mag(?:nitude)?|modulus|abs(?:olute value)?|r)${OF}`)],
	[
		'probability',
		whole(
			String.raw`(?:prob(?:s|ability|abilities)?|p|chance|percent|mag(?:nitude)? ?2|counts?|frequency|shots)(?: in)?(?: %)?`
		)
	],
	['radians', whole(`${PHASE}(?: in)? rad(?:ian)?s?`)],
	['degrees', whole(`${PHASE}(?: in)? (?:deg(?:ree)?s?|°)`)],
	[
		'half-turns',
		whole(String.raw`${PHASE}(?: in)?(?: units of| multiples of| [x×])? (?:pi|π)(?: rad)?`)
	],
	['phase', whole(PHASE)],
	['notes', whole('notes?|comments?|remarks?|description')]
];

export function headingOf(text: string): Heading | undefined {
	if (text.length > 80) return undefined;
	const [, inBars, isSquared] = /^\|([^|]+)\|(²|\^2)?$/.exec(text) ?? [];
	if (inBars) return isSquared ? 'probability' : 'magnitude';
	const words = text
		.replace(/([a-z])([A-Z])/g, '$1 $2')
		.toLowerCase()
		.replace(/[°%π]/g, ' $& ')
		.replace('²', '2')
		.replace(/[\s_.:/*^|⟩>()[\]"'-]+/g, ' ')
		.trim();
	return PATTERNS.find(([, pattern]) => pattern.test(words))?.[0];
}

export function isLabel(role: Heading | ColumnRole | undefined): boolean {
	return role === 'bits' || role === 'index';
}
