// Tells text that a person will read from the other strings of a program.

export const MARKERS = new Set(['tr', 'trn', 'msg']);
/** The fields of a level file that hold text. They are translated as the level is built. */
export const LEVEL_FIELDS = new Set(
	'title blurb teaser task formula intro maths hints takeaway wireNames label'.split(' ')
);
/** Stands for an interpolated value in a text's outline. */
const HOLE = '•';

const PROSE = [
	/^[A-Z][a-z]+([ ,'’]|[a-z][.:…!?]?$)/,
	/\b[a-z]{2,},? [a-z]{2,}\b/,
	/• [a-z]{3,}\b(?![(=])|\b[a-z]{3,} •/
];
const SPOKEN_ATTRIBUTE =
	/^(alt|title|label|placeholder|aria-(label|description|roledescription|valuetext))$/;
const SILENT_ATTRIBUTE = /^(class|style|d|points|transform|viewBox|rel|accept|aria-keyshortcuts)$/;
const VERBATIM_ELEMENT = /^(style|script|code|kbd|pre)$/;
/** Calls whose strings are for a program, or for a programmer. */
const SILENT_CALL =
	/^(\w*Error|RegExp|Worker|querySelector(All)?|closest|matches|matchMedia|includes|has|warn|error)$/;

const isProse = (outline) => PROSE.some((pattern) => pattern.test(outline));
export const hasWords = (outline) => /[a-z]{2}/.test(outline);

/** The text of a string, or of a template with nothing interpolated. */
export function literalText(node) {
	if (node?.type === 'TemplateLiteral' && node.expressions.length === 0) {
		return node.quasis[0].value.cooked;
	}
	return node?.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined;
}

export function calleeName({ callee }) {
	return callee?.name ?? callee?.property?.name;
}

function isMessage(node) {
	const { parent } = node;
	return parent.type === 'CallExpression' && MARKERS.has(calleeName(parent));
}

function isForPrograms(node) {
	const { parent } = node;
	if (
		/^(TS(?!As|Satisfies)|Import|Export(All|Named)|TaggedTemplate|SwitchCase)/.test(parent.type)
	) {
		return true;
	}
	if (parent.type === 'BinaryExpression' && parent.operator !== '+') return true;
	if (parent.key === node || parent.property === node) return true;
	for (let above = parent; above && !/Function/.test(above.type); above = above.parent) {
		const name = calleeName(above) ?? '';
		if (SILENT_CALL.test(name) && name !== 'QuantumError') return true;
		if (above.type === 'SvelteStyleDirective') return true;
		if (above.type === 'SvelteAttribute') return SILENT_ATTRIBUTE.test(above.key.name);
	}
	return false;
}

/** Whether a string or template of a script is a label or sentence that nothing translates. */
export function isBareString(node) {
	const outline = node.quasis?.map(({ value }) => value.cooked).join(HOLE) ?? node.value;
	if (typeof outline !== 'string' || !isProse(outline)) return false;
	return !isMessage(node) && !isForPrograms(node);
}

/** The same for the plain text of a Svelte attribute. */
export function isBareAttribute({ key, value, parent }) {
	const outline = value.map((part) => (part.type === 'SvelteLiteral' ? part.value : HOLE)).join('');
	if (SPOKEN_ATTRIBUTE.test(key.name)) return hasWords(outline);
	return parent.parent.kind === 'component' && !SILENT_ATTRIBUTE.test(key.name) && isProse(outline);
}

/** The same for text between tags. `translate="no"` marks a name or code. */
export function isBareText(node) {
	if (!hasWords(node.value)) return false;
	for (let above = node.parent; above; above = above.parent) {
		if (above.type === 'SvelteStyleElement' || VERBATIM_ELEMENT.test(above.name?.name))
			return false;
		if (above.startTag?.attributes.some(({ key }) => key?.name === 'translate')) return false;
	}
	return true;
}
