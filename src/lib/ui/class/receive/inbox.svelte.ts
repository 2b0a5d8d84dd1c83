import { readParcels, requireParcelSize } from '$lib/classroom/transfer/read-parcels.ts';
import type { Reading } from '$lib/classroom/transfer/read-parcels.ts';
import { messageOf } from '$lib/errors.ts';
import { tr } from '$lib/language/translate.ts';
import { profiles } from '$lib/storage/profiles.svelte.ts';
import { announce } from '../../controls/messages.svelte.ts';
import { fileParcel, type Receipt } from './file-parcel.ts';

async function readFile(file: File): Promise<Reading[]> {
	try {
		requireParcelSize(file.size);
		return readParcels(await file.arrayBuffer());
	} catch (error) {
		return [{ kind: 'problem', message: messageOf(error) }];
	}
}

/** Takes codes and files as they come, and keeps an account of each. */
export class Inbox {
	/** A list for each scan, paste or drop, the latest first. */
	batches: Receipt[][] = $state.raw([]);
	/** From 0 to 1 while files are being read. */
	progress = $state<number>();

	// A long batch may outlast a switch of profile.
	readonly #profile = profiles.current.id;
	readonly #onBatch: (receipts: Receipt[]) => void;
	readonly #collecting?: string;

	constructor(onBatch: (receipts: Receipt[]) => void, collecting?: string) {
		this.#onBatch = onBatch;
		this.#collecting = collecting;
	}

	/** Resolves to whether all of it was taken. */
	async takeText(text: string): Promise<boolean> {
		const receipts = await this.#file(readParcels(text));
		this.#finish(receipts);
		return receipts.every(({ route }) => route);
	}

	async takeFiles(files: readonly File[]): Promise<void> {
		const receipts: Receipt[] = [];
		for (const [index, file] of files.entries()) {
			this.progress = index / files.length;
			for (const receipt of await this.#file(await readFile(file))) {
				receipts.push(
					receipt.route
						? receipt
						: {
								...receipt,
								text: tr('{file}: {problem}', { file: file.name, problem: receipt.text })
							}
				);
			}
		}
		this.progress = undefined;
		this.#finish(receipts);
	}

	refuse(text: string): void {
		this.#finish([{ tone: 'bad', text }]);
	}

	async #file(readings: readonly Reading[]): Promise<Receipt[]> {
		const receipts: Receipt[] = [];
		for (const reading of readings) {
			receipts.push(await fileParcel(reading, this.#collecting, this.#profile));
		}
		return receipts;
	}

	#finish(receipts: Receipt[]): void {
		this.batches = [receipts, ...this.batches];
		announce(receipts.length === 1 ? receipts[0].text : summarizeBatch(receipts));
		this.#onBatch(receipts);
	}
}

export function summarizeBatch(receipts: readonly Receipt[]): string {
	const loaded = receipts.filter(({ route }) => route).length;
	return tr('{loaded} of {total} loaded.', { loaded, total: receipts.length });
}
