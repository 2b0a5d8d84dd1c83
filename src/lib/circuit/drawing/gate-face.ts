import { msg, trStored } from '../../language/translate.ts';
import { customGateOf, type CustomGates } from '../document/custom-gates.ts';
import { customWidth } from '../document/edit-geometry.ts';
import { DEFAULT_LABELS } from '../document/labels.ts';
import type { CustomGate } from '../document/types.ts';
import { isUnitary } from '../operations/kinds.ts';
import { PLAIN_BOX, type RecordBasics } from '../operations/record.ts';
import { findOperation } from '../operations/table.ts';

export { customGateOf, type CustomGates };

/** What the editor shows of anything that can be placed, standard or not. */
export interface GateFace extends Pick<
	RecordBasics,
	'title' | 'symbol' | 'qubits' | 'anyWidth' | 'params' | 'controls' | 'glyph' | 'family' | 'help'
> {
	/** The few letters on its toolbox button. */
	readonly label: string;
}

/** "Toffoli" fits a button; "Controlled phase" does not. */
const MAX_LABEL_LENGTH = 7;

const named = (title: string, kind: CustomGate['kind']): GateFace => ({
	...PLAIN_BOX,
	title,
	label: title,
	symbol: title,
	help: trStored(CUSTOM_HELP[kind])
});

const CUSTOM_HELP: Record<CustomGate['kind'], string> = {
	matrix: msg('A gate given by its matrix.'),
	state: msg('Prepares a chosen state, starting from qubits that are all 0.'),
	circuit: msg('A group of gates under one name.'),
	opaque: msg('A black box. You cannot look inside; you can only run it and see what comes out.')
};

/** With its title and help in the reader's language. */
export function faceOf(gate: string, customGates?: CustomGates): GateFace {
	const custom = customGateOf(gate, customGates);
	if (custom) {
		const isUnlabelled = custom.label === Reflect.get(DEFAULT_LABELS, custom.kind);
		const title = isUnlabelled ? trStored(custom.label) : custom.label;
		return { ...named(title, custom.kind), qubits: customWidth(custom) };
	}
	const record = findOperation(gate);
	if (!record) return named(gate, 'opaque');
	const { symbol, controls } = record;
	const title = trStored(record.title);
	const short = (controls > 2 ? `C${controls}` : 'C'.repeat(controls)) + symbol;
	const showsTitle = !isUnitary(record) || (controls > 0 && title.length <= MAX_LABEL_LENGTH);
	return { ...record, title, help: trStored(record.help), label: showsTitle ? title : short };
}

/** The name of a gate's button: its title first, then the letters on it if they differ. */
export function spokenName({ title, label }: GateFace): string {
	return label === title ? title : `${title} (${label})`;
}
