import { QuantumError } from '../../errors.ts';
import { tr } from '../../language/translate.ts';

const QUIRK = 'https://algassert.com/quirk';

export function quirkLink(json: unknown): string {
	return `${QUIRK}#circuit=${encodeURIComponent(JSON.stringify(json))}`;
}

/** The JSON text in a Quirk link on any host; undefined when the text is no such link. */
export function jsonInQuirkLink(text: string): string | undefined {
	const start = /(?:^|[#&]|%23)circuit(?:=|%3D)(?=\s*(?:\{|%7B|%257B))/im.exec(text);
	if (!start) return undefined;
	// A program may name the link that it came from in a comment.
	const before = text.slice(0, start.index);
	if (
		/\/\*|OPENQASM/.test(before) ||
		before
			.slice(before.lastIndexOf('\n') + 1)
			.trimStart()
			.startsWith('//')
	)
		return undefined;
	const encoded = text
		.slice(start.index + start[0].length)
		.replaceAll('&quot;', '"')
		.split('&', 1)[0];
	// Mail programs break long links into lines, and some encode them a second time.
	let json = percentDecoded(encoded.replace(/\n/g, ''));
	if (/^%7B/i.test(json)) json = percentDecoded(json);
	return json.slice(0, json.lastIndexOf('}') + 1 || undefined);
}

function percentDecoded(text: string): string {
	try {
		return decodeURIComponent(text.replace(/%(?![\da-f]{2})/gi, '%25'));
	} catch (cause) {
		throw new QuantumError('invalid-file', tr('This Quirk link is cut short or damaged.'), {
			cause
		});
	}
}
