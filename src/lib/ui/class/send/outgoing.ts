import { titleOf } from '$lib/classroom/assignment.ts';
import { studentTag } from '$lib/classroom/hand-in.ts';
import { parcelFile, parcelLink, parcelPayload } from '$lib/classroom/transfer/parcel.ts';
import type { Parcel } from '$lib/classroom/transfer/parcel.ts';
import { splitIntoParts } from '$lib/classroom/transfer/qr-sequence.ts';
import { requireParcelSize } from '$lib/classroom/transfer/read-parcels.ts';
import { tr } from '$lib/language/translate.ts';
import { downloadFile } from '../../controls/files.ts';
import { share } from '../../controls/share.ts';
import { appAddress } from './app-address.svelte.ts';

/**
 * The longest link that is shown as one QR code, which any camera app can open; 458 characters make
 * 73 modules a side. Over plain HTTP that app is the only scanner, so a denser code is worth it.
 */
function longestQrLink({ kind }: Parcel): number {
	if (appAddress.plain) return kind === 'assignment' ? 1700 : 458;
	return kind === 'assignment' ? 458 : 0;
}

/** A parcel in each of the forms in which it can leave the device. */
export class Outgoing {
	readonly title: string;
	readonly link: string;
	/** The texts of its QR codes; undefined when it would take too many. */
	readonly codes?: readonly string[];
	readonly #parcel: Parcel;
	readonly #text: string;

	/** Throws if the other side would refuse it for its size. */
	constructor(parcel: Parcel) {
		this.#parcel = parcel;
		this.#text = parcelFile(parcel);
		requireParcelSize(new Blob([this.#text]).size);
		const payload = parcelPayload(parcel);
		this.link = parcelLink(appAddress.base, payload);
		if (this.link.length <= longestQrLink(parcel)) this.codes = [this.link];
		// A teacher's laptop has its camera even when it serves the class over plain HTTP.
		else if (!appAddress.plain || parcel.kind === 'hand-in') this.codes = splitIntoParts(payload);
		this.title =
			parcel.kind === 'assignment'
				? titleOf(parcel.assignment)
				: `${parcel.handIn.name}, ${titleOf(parcel.handIn)}`;
	}

	download(): void {
		downloadFile(`${this.#fileName}.json`, this.#text, 'application/json');
	}

	async share(): Promise<void> {
		// Chrome shares .txt files but refuses .json.
		const files = [new File([this.#text], `${this.#fileName}.txt`, { type: 'text/plain' })];
		const asFile = this.#parcel.kind === 'hand-in' && navigator.canShare?.({ files });
		await share(asFile ? { files } : { title: this.title, url: this.link });
	}

	/** Two students of one name must not overwrite each other's file in a shared folder. */
	get #fileName(): string {
		const parcel = this.#parcel;
		const { title } = this;
		const name =
			parcel.kind === 'hand-in'
				? tr('{title} (hand-in {tag})', { title, tag: studentTag(parcel.handIn.student) })
				: tr('{title} (assignment)', { title });
		return name.replace(/[\\/]/g, '-');
	}
}
