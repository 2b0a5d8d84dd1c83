// Finds all text that can be translated: the literals of `tr`, `trn` and `msg`, and the text fields
// of the built-in levels.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'svelte/compiler';
import { hasWords, LEVEL_FIELDS, literalText, MARKERS } from './prose.js';

export interface Message {
	english: string;
	/** For a message of `trn`, whose `english` is the singular. */
	plural?: string;
	files: string[];
}

const LEVELS = join('src', 'lib', 'course', 'levels');

function* nodesOf(node) {
	if (typeof node !== 'object' || node === null) return;
	if (node.type) yield node;
	for (const [key, child] of Object.entries(node)) if (key !== 'loc') yield* nodesOf(child);
}

/** Svelte's parser reads TypeScript too, so one kind of tree serves both. */
function treeOf(file: string, source: string) {
	const component = file.endsWith('.svelte') ? source : `<script lang="ts">${source}</script>`;
	return parse(component, { modern: true, filename: file });
}

function* textsOf(file: string, source: string): Generator<[english: string, plural?: string]> {
	for (const node of nodesOf(treeOf(file, source))) {
		if (node.type === 'CallExpression' && MARKERS.has(node.callee.name)) {
			const [first, second, third] = node.arguments.map(literalText);
			yield node.callee.name === 'trn' ? [second, third] : [first];
		} else if (file.startsWith(LEVELS) && LEVEL_FIELDS.has(node.key?.name)) {
			for (const text of [...nodesOf(node.value)].map(literalText)) {
				if (text && hasWords(text)) yield [text];
			}
		}
	}
}

export function extractMessages(): Message[] {
	const messages = new Map<string, Message>();
	const files = readdirSync('src', { recursive: true, encoding: 'utf8' })
		.filter((file) => /\.(ts|svelte)$/.test(file) && !file.includes('.generated.'))
		.map((file) => join('src', file));
	for (const file of files.sort()) {
		const source = readFileSync(file, 'utf8');
		if (!file.startsWith(LEVELS) && !source.includes('language/translate.ts')) continue;
		for (const [english, plural] of textsOf(file, source)) {
			const known = messages.get(english) ?? { english, plural, files: [] };
			// The singular is the key, so it cannot also stand alone or have two plurals.
			if (known.plural !== plural) {
				throw new Error(
					`“${english}” has other plural forms in ${file} than in ${known.files[0]}.`
				);
			}
			messages.set(english, { ...known, files: [...new Set([...known.files, file])] });
		}
	}
	return [...messages.values()];
}
