import { documentToCircuit } from '../../circuit/document/to-circuit.ts';
import type { CircuitDocument } from '../../circuit/document/types.ts';
import { shareFragment } from '../../formats/own-file.ts';
import { TABLES, writeTable, type TableName } from '../../formats/tables.ts';
import { WRITERS, type CircuitFormat } from '../../formats/write-circuit.ts';
import type { CircuitWriter } from '../../formats/writer.ts';
import { msg } from '../../language/translate.ts';
import type { BitOrder } from '../../math/bits.ts';

export type ExportFormat = 'link' | 'png' | CircuitFormat | TableName;
export type ExportGroup = 'share' | 'code' | 'figure' | 'table';

/** One thing that Export offers. */
export interface Offer extends Omit<CircuitWriter, 'write'> {
	readonly format: ExportFormat;
	readonly group: ExportGroup;
}

/** Any other writer is listed under code. */
const GROUPS: Partial<Record<CircuitFormat, ExportGroup>> = {
	json: 'share',
	quirk: 'share',
	svg: 'figure',
	quantikz: 'figure'
};

const LINK: Offer = {
	format: 'link',
	group: 'share',
	title: msg('Link'),
	purpose: msg('The link holds the whole circuit. Nothing is uploaded, and it opens as a copy.'),
	extension: 'txt',
	mediaType: 'text/plain'
};

const PNG: Offer = {
	format: 'png',
	group: 'figure',
	title: 'PNG',
	purpose: msg('A picture that goes into any document or message.'),
	extension: 'png',
	mediaType: 'image/png'
};

export function listOffers(): Offer[] {
	const written = (Object.keys(WRITERS) as CircuitFormat[]).map((format): Offer => {
		const { title, purpose, extension, mediaType, needsValues } = WRITERS[format];
		const group = GROUPS[format] ?? 'code';
		return { format, group, title, purpose, extension, mediaType, needsValues };
	});
	const tables = (Object.keys(TABLES) as TableName[]).map((format): Offer => {
		const { title, purpose } = TABLES[format];
		const file = { extension: `${format}.csv`, mediaType: 'text/csv' };
		return { format, group: 'table', title, purpose, ...file, needsValues: true };
	});
	return [LINK, PNG, ...written, ...tables];
}

/** A link comes from its `#` on, and a PNG as the SVG that the page paints it from. */
export function write(
	{ name, document }: { name: string; document: CircuitDocument },
	format: ExportFormat,
	order: BitOrder
): string {
	if (format === 'link') return shareFragment({ name, document });
	if (isTable(format)) return writeTable(format, document, order);
	const writer = WRITERS[format === 'png' ? 'svg' : format];
	return writer.write({
		name,
		document,
		values: document.parameters,
		get circuit() {
			return documentToCircuit(document, { bind: writer.needsValues });
		}
	});
}

function isTable(format: string): format is TableName {
	return Object.hasOwn(TABLES, format);
}
