import { QuantumError } from '../../errors.ts';
import { tr } from '../../language/translate.ts';
import { range } from '../../math/bits.ts';

/** A part is `GW<version>/<tag of its sequence>/<place, from 1>/<count>/<piece of the payload>`. */
const VERSION = 1;
const PART = /^GW1\/([\da-f]{8})\/([1-9]\d{0,2})\/([1-9]\d{0,2})\/([\w.-]+)$/;

/** With its header, this fills a code of 61 modules a side. jsQR starts to miss denser ones. */
const PART_LENGTH = 300;

/** A round of this many takes most of a minute; past that, a file is quicker. */
const MAX_PARTS = 120;

/** Several screens may be in view at once, and students give up halfway. */
const MAX_OPEN_SEQUENCES = 16;

/** The texts of the QR codes that carry a payload; undefined when it would take too many. */
export function splitIntoParts(payload: string): string[] | undefined {
	const count = Math.ceil(payload.length / PART_LENGTH);
	if (count > MAX_PARTS) return;
	// Equal pieces make codes of one size, so that the camera need not find each anew.
	const boundary = (index: number): number => Math.floor((index * payload.length) / count);
	const checksum = payload.slice(-8);
	return range(count).map((index) => {
		const piece = payload.slice(boundary(index), boundary(index + 1));
		return `GW${VERSION}/${checksum}/${index + 1}/${count}/${piece}`;
	});
}

export function isPart(text: string): boolean {
	return /^GW\d+\//.test(text);
}

export interface SequenceProgress {
	readonly seen: number;
	readonly count: number;
	/** The whole payload, once every part has been seen. */
	readonly payload?: string;
}

/** Gathers parts as a camera sees them: in any order, repeated, and mixed with other sequences. */
export class PartGatherer {
	readonly #sequences = new Map<string, Map<number, string>>();

	add(text: string): SequenceProgress {
		const { key, place, count, piece } = readPart(text);
		const pieces = this.#sequences.get(key) ?? new Map<number, string>();
		pieces.set(place, piece);
		this.#sequences.delete(key);
		this.#sequences.set(key, pieces);
		const [stalest] = this.#sequences.keys();
		if (this.#sequences.size > MAX_OPEN_SEQUENCES) this.#sequences.delete(stalest);

		if (pieces.size < count) return { seen: pieces.size, count };
		const inOrder = range(count).map((index) => pieces.get(index + 1));
		return { seen: count, count, payload: inOrder.join('') };
	}
}

function readPart(text: string): { key: string; place: number; count: number; piece: string } {
	if (Number(/^GW(\d+)/.exec(text)?.[1]) > VERSION) {
		throw new QuantumError(
			'newer-version',
			tr('This code was made by a newer version of Gatewright. Update the app to read it.')
		);
	}
	const [, tag, place, count, piece] = PART.exec(text) ?? [];
	if (!piece || Number(place) > Number(count)) {
		throw new QuantumError(
			'invalid-file',
			tr('This QR code is damaged. Ask for it to be shown again.')
		);
	}
	if (Number(count) > MAX_PARTS) {
		throw new QuantumError(
			'too-large',
			tr('This is over {limit} codes long. Ask for a file.', { limit: MAX_PARTS })
		);
	}
	return { key: `${tag}/${count}`, place: Number(place), count: Number(count), piece };
}
