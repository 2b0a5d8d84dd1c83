import * as v from 'valibot';
import { timeSchema } from '../../classroom/fields.ts';
import { QuantumError } from '../../errors.ts';
import { defineEnvelope } from '../../formats/envelope/envelope.ts';
import { LIMITS } from '../../formats/limits.ts';
import { decodeText } from '../../formats/text/decode.ts';
import { tr } from '../../language/translate.ts';
import { DEVICE, keyOf } from '../envelope.ts';
import { readEverything } from '../everything.ts';
import { SET_ASIDE } from '../outbox.ts';

/** Far more than a tablet's thirty profiles fill, and little enough for it to parse. */
const MAX_BACKUP_MEGABYTES = 200;

const backupSchema = v.object({
	savedAt: timeSchema,
	/** Stored keys with their values. Each value has its own version, and is validated by its kind. */
	records: v.array(v.tuple([v.string(), v.unknown()]))
});

export type Backup = v.InferOutput<typeof backupSchema>;

const backupEnvelope = defineEnvelope({ kind: 'backup', version: 1, schema: backupSchema });

function belongsTo(profile: string, key: string): boolean {
	const original = key.startsWith(SET_ASIDE) ? key.slice(SET_ASIDE.length) : key;
	return (
		original.startsWith(`${profile}/`) ||
		original === keyOf({ profile: DEVICE, kind: 'profile', id: profile })
	);
}

/** The database can hold what JSON cannot, and one such damaged record must not stop a backup. */
function asJson(value: unknown): unknown {
	try {
		JSON.stringify(value);
		return value;
	} catch {
		return String(value);
	}
}

/** The text of a backup of one profile, or of all. Unsaved and unreadable records are in it too. */
export async function writeBackup(profile?: string): Promise<string> {
	const backup: Backup = {
		savedAt: Date.now(),
		records: [...(await readEverything())]
			.filter(([key]) => profile === undefined || belongsTo(profile, key))
			.map(([key, value]) => [key, asJson(value)])
	};
	return backupEnvelope.toFile(backup);
}

function parseJson(text: string): unknown {
	try {
		return JSON.parse(text);
	} catch (cause) {
		const message = text.includes('gatewright/backup')
			? tr('This backup is cut off or damaged. Try another copy of it.')
			: tr('This file is not a Gatewright backup.');
		throw new QuantumError('invalid-file', message, { cause });
	}
}

export async function readBackup(file: Blob): Promise<Backup> {
	if (file.size > MAX_BACKUP_MEGABYTES * 1e6) {
		throw new QuantumError(
			'too-large',
			tr('A backup can be {limit} MB at most.', { limit: MAX_BACKUP_MEGABYTES })
		);
	}
	const bytes = new Uint8Array(await file.arrayBuffer());
	// A whole tablet's backup may pass the limit on other files, and must still be restored.
	const text =
		bytes.length > LIMITS.bytes.most ? new TextDecoder().decode(bytes) : decodeText(bytes);
	return backupEnvelope.fromJson(parseJson(text));
}
