import { combine } from '../../circuit/angles/expression.ts';
import type { Gate } from '../../circuit/model.ts';
import type { ComplexPair } from '../../math/complex.ts';
import { angleFormula } from './formula.ts';
import type { Cell, CustomCell } from './schema.ts';

const IDS = new Map(
	Object.entries({
		id: '…',
		h: 'H',
		x: 'X',
		y: 'Y',
		z: 'Z',
		s: 'Z^½',
		sdg: 'Z^-½',
		t: 'Z^¼',
		tdg: 'Z^-¼',
		sx: 'X^½',
		sxdg: 'X^-½'
	})
);

/** Quirk draws this many characters of a formula in each column. */
const FORMULA_CHARACTERS_PER_COLUMN = 5;

/** The cells of gates, and the custom gates that they refer to. */
export class Cells {
	readonly #customs = new Map<string, CustomCell & { id: string }>();

	get customGates(): CustomCell[] {
		return [...this.#customs.values()];
	}

	of(gate: Gate): Cell {
		const name = gate.record?.name ?? '';
		const id = IDS.get(name);
		if (id) return id;
		if (/^r[xyz]$/.test(name))
			return { id: `R${name[1]}ft`, arg: angleFormula(gate.expressions[0]) };
		if (name === 'p' || name === 'u1')
			return { id: 'Z^ft', arg: angleFormula(combine('/', gate.expressions[0], Math.PI)) };
		const rows = gate
			.toMatrix()
			.toArray()
			.map((row) => row.map(entryText).join(','));
		const described = {
			name: gate.label ?? gate.record?.symbol ?? 'U',
			matrix: `{{${rows.join('},{')}}}`
		};
		const key = JSON.stringify(described);
		const custom = this.#customs.get(key) ?? {
			id: `~${this.#customs.size.toString(32)}`,
			...described
		};
		this.#customs.set(key, custom);
		return custom.id;
	}
}

export function columnsTaken(cell: Cell): number {
	const formula = typeof cell === 'object' ? String(cell.arg) : '';
	return Math.ceil((formula.length + 1) / FORMULA_CHARACTERS_PER_COLUMN);
}

function entryText([re, im]: ComplexPair): string {
	if (im === 0) return String(re);
	return re === 0 ? `${im}i` : `${re}${im < 0 ? '' : '+'}${im}i`;
}
