// Keeps all text translatable: the extractor sees only literals in `tr`, `trn` and `msg`.
import {
	calleeName,
	isBareAttribute,
	isBareString,
	isBareText,
	literalText,
	MARKERS
} from './prose.js';

/** Code that runs on import runs before a language is loaded. */
function runsOnImport(node) {
	for (let above = node.parent; above; above = above.parent) {
		if (/Function|PropertyDefinition/.test(above.type)) return false;
		if (above.type === 'SvelteScriptElement') {
			return above.startTag.attributes.some(({ key }) => key.name === 'module');
		}
		if (above.type.startsWith('Svelte')) return false;
	}
	return true;
}

/** Placeholders that an object literal leaves unfilled. */
function unfilled(texts, values, given) {
	if (values?.type !== 'ObjectExpression') return [];
	if (values.properties.some(({ type }) => type === 'SpreadElement')) return [];
	const names = [...given, ...values.properties.map(({ key }) => key.name ?? key.value)];
	const wanted = [...texts.join('').matchAll(/\{(\w+)\}/g)].map(([, name]) => name);
	return wanted.filter((name) => !names.includes(name));
}

function isPhraseText(node) {
	let above = node.parent;
	while (above && above.type !== 'SvelteStartTag') above = above.parent;
	return above?.parent.name.name === 'Phrase';
}

const literalMessages = {
	create: (context) => ({
		CallExpression(node) {
			const name = calleeName(node);
			if (node.callee.type !== 'Identifier' || !(MARKERS.has(name) || name === 'trStored')) return;
			const report = (message) => context.report({ node, message });
			if (name !== 'msg' && runsOnImport(node)) {
				report('No language is loaded yet here. Mark it with msg, and show it with trStored.');
			}
			if (name === 'trStored') return;
			const [first, end] = name === 'trn' ? [1, 3] : [0, 1];
			const texts = node.arguments.slice(first, end).map(literalText);
			if (texts.includes(undefined)) return report(`The English of ${name} must be a literal.`);
			if (name === 'msg' || isPhraseText(node)) return;
			const values = node.arguments[end] ?? { type: 'ObjectExpression', properties: [] };
			for (const missing of unfilled(texts, values, name === 'trn' ? ['n'] : [])) {
				report(`Nothing fills {${missing}}.`);
			}
		}
	})
};

const noBareText = {
	create(context) {
		const check = (isBare) => (node) => {
			if (!isBare(node)) return;
			const text = context.sourceCode.getText(node).trim().replace(/\s+/g, ' ').slice(0, 60);
			context.report({ node, message: `Not translated: ${text}` });
		};
		return {
			'Literal, TemplateLiteral': check(isBareString),
			SvelteAttribute: check(isBareAttribute),
			SvelteText: check(isBareText)
		};
	}
};

export default { rules: { 'literal-messages': literalMessages, 'no-bare-text': noBareText } };
