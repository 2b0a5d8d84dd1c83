import { trStored } from '../../language/translate.ts';
import { customGateOf, type CustomGates } from '../document/custom-gates.ts';
import { customWidth } from '../document/edit-geometry.ts';
import { DEFAULT_LABELS } from '../document/labels.ts';
import { isUnitary } from '../operations/kinds.ts';
import { PLAIN_BOX, type RecordBasics } from '../operations/record.ts';
import { findBasics } from '../operations/basics.ts';

export { customGateOf, type CustomGates };

/** What the editor shows of anything that can be placed, standard or not. */
export interface GateFace extends Pick<
	RecordBasics,
	'title' | 'symbol' | 'qubits' | 'anyWidth' | 'params' | 'controls' | 'glyph' | 'family'
> {
	/** The few letters on its toolbox button. */
	readonly label: string;
}

/** "Toffoli" fits a button; "Controlled phase" does not. */
const MAX_LABEL_LENGTH = 7;

const named = (title: string): GateFace => ({
	...PLAIN_BOX,
	title,
	label: title,
	symbol: title
});

/** With its title in the reader's language. */
export function faceOf(gate: string, customGates?: CustomGates): GateFace {
	const custom = customGateOf(gate, customGates);
	if (custom) {
		const isUnlabelled = custom.label === Reflect.get(DEFAULT_LABELS, custom.kind);
		const title = isUnlabelled ? trStored(custom.label) : custom.label;
		return { ...named(title), qubits: customWidth(custom) };
	}
	const record = findBasics(gate);
	if (!record) return named(gate);
	const { symbol, controls } = record;
	const title = trStored(record.title);
	const short = (controls > 2 ? `C${controls}` : 'C'.repeat(controls)) + symbol;
	const showsTitle = !isUnitary(record) || (controls > 0 && title.length <= MAX_LABEL_LENGTH);
	return { ...record, title, label: showsTitle ? title : short };
}

/** The name of a gate's button: its title first, then the letters on it if they differ. */
export function spokenName({ title, label }: GateFace): string {
	return label === title ? title : `${title} (${label})`;
}
