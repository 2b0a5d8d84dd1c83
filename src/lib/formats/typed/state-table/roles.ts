// What each column holds: by its heading, or else by its cells where they leave no doubt.
import { QuantumError } from '../../../errors.ts';
import { tr } from '../../../language/translate.ts';
import { abs, type Complex } from '../../../math/complex.ts';
import { quoted } from '../../text/position.ts';
import type { TypedText } from '../cursor.ts';
import { areBits, bitsIn, isCounting, isKet } from '../labels.ts';
import { numberIn } from '../table.ts';
import type { Column } from './find.ts';
import { headingOf, isLabel, type ColumnRole } from './headings.ts';

export interface ColumnReading {
	/** One for each column. Under a doubt they are only the likeliest. */
	readonly roles: ColumnRole[];
	readonly doubt?: string;
}

/** Amplitudes rounded to two decimals have squares that add up to 1 this closely. */
const ROUNDING = 0.03;
/** A column with no number among this many cells is one of notes. */
const SAMPLED_CELLS = 200;
const PHASES: readonly ColumnRole[] = ['radians', 'degrees', 'half-turns'];

export function isPhase(role: ColumnRole): boolean {
	return PHASES.includes(role);
}

export function columnName({ heading, number }: Column): string {
	return heading ? quoted(heading) : String(number);
}

export function rolesOf(columns: readonly Column[], source: TypedText): ColumnReading {
	const survey = new Survey(columns, source);
	survey.byHeadings();
	survey.findLabels();
	survey.findAmplitudes();
	return {
		roles: columns.map((column) => survey.roles.get(column) ?? 'unused'),
		doubt: survey.doubts.at(0)
	};
}

class Survey {
	readonly roles = new Map<Column, ColumnRole>();
	readonly doubts: string[] = [];

	constructor(
		readonly columns: readonly Column[],
		readonly source: TypedText
	) {}

	byHeadings(): void {
		for (const column of this.columns) {
			const heading = headingOf(column.heading);
			if (!heading) continue;
			const role =
				heading === 'notes' ? 'unused' : heading === 'phase' ? this.#unitOf(column) : heading;
			// Of a state's name, its bits and its index, the bits are enough.
			const twin = role === 'unused' ? undefined : this.#holding(role);
			if (twin && !isLabel(role))
				this.doubts.push(
					tr('Columns {first} and {second} seem to hold the same thing.', {
						first: columnName(twin),
						second: columnName(column)
					})
				);
			this.roles.set(column, twin ? 'unused' : role);
		}
	}

	findLabels(): void {
		const plain = this.columns.find(
			(column) =>
				isLabel(this.roles.get(column) ?? 'bits') &&
				(areBits(column.cells) || column.cells.every(isKet))
		);
		const named = this.#holding('bits') ?? this.#holding('index');
		const [first] = this.columns;
		const counts =
			!this.roles.has(first) &&
			this.columns.length > 1 &&
			isCounting(first.cells) &&
			(first.cells.length > 2 || (first.heading === '' && this.roles.size > 0));
		const label = plain ?? named ?? (counts ? first : undefined);
		if (counts) this.roles.set(first, 'unused');
		if (!label) return;
		const wasIndex = this.roles.get(label) !== 'bits';
		for (const [column, role] of this.roles) if (isLabel(role)) this.roles.set(column, 'unused');
		const isBinary = label.cells.every(bitsIn);
		if (isBinary && wasIndex && label !== plain && label.cells.some(({ text }) => text.length > 1))
			this.doubts.push(
				tr('Column {column} could be written in bits or in ordinary numbers.', {
					column: columnName(label)
				})
			);
		const isIndex =
			label.cells.every(({ text }) => /^\|?\d+[⟩>]?$/.test(text)) &&
			!(isBinary && (label === plain || !wasIndex));
		this.roles.set(label, isIndex ? 'index' : 'bits');
	}

	findAmplitudes(): void {
		const open = this.columns.filter((column) => !this.roles.has(column));
		const numeric = open.filter((column) =>
			column.cells.slice(0, SAMPLED_CELLS).some((cell) => this.#number(cell))
		);
		const hasValues = [...this.roles.values()].some(
			(role) => !isLabel(role) && role !== 'unused' && role !== 'probability'
		);
		if (!hasValues && numeric.length > 0) this.#unnamed(numeric);
		else {
			const isSettled =
				this.#holding('real') &&
				this.#holding('imaginary') &&
				(this.#holding('bits') ?? this.#holding('index'));
			if (numeric.length > 0 && !isSettled) this.#unknown(numeric[0]);
		}
		this.#chooseAmongForms();
	}

	/** A table may give each amplitude in several forms. The fullest is read. */
	#chooseAmongForms(): void {
		const [amplitude, real, imaginary, magnitude, probability] = (
			['amplitude', 'real', 'imaginary', 'magnitude', 'probability'] as const
		).map((role) => this.#holding(role));
		const phase = this.columns.find((column) => isPhase(this.roles.get(column) ?? 'unused'));
		const keep = (...kept: (Column | undefined)[]): void => {
			for (const [column, role] of this.roles)
				if (!isLabel(role) && !kept.includes(column)) this.roles.set(column, 'unused');
		};
		if (real && imaginary) return keep(real, imaginary);
		if (amplitude && imaginary) this.#unknown(imaginary);
		if (
			amplitude &&
			phase &&
			!magnitude &&
			this.#numbers(amplitude).every(({ re, im }) => im === 0 && re >= 0)
		) {
			this.roles.set(amplitude, 'magnitude');
			return keep(amplitude, phase);
		}
		if (amplitude && phase && !magnitude)
			this.doubts.push(
				tr('The amplitudes have signs of their own, and there is also a column of phases.')
			);
		if (amplitude) return keep(amplitude);
		const size = magnitude ?? probability;
		if (size && phase) return keep(size, phase);
		const part = real ?? imaginary;
		if (part && (phase || !real)) this.#unknown(phase ?? part);
		if (part) return keep(part);
		keep(size);
		this.doubts.push(
			size
				? tr(
						'This table gives the sizes of the amplitudes but not their phases, and many states have those sizes.'
					)
				: tr('No column seems to hold the amplitudes.')
		);
	}

	#unnamed(numeric: readonly Column[]): void {
		const [first, second] = numeric;
		const [a, b] = [this.#numbers(first), second ? this.#numbers(second) : []];
		const offBy = (values: readonly Complex[]): number =>
			Math.abs(values.reduce((sum, value) => sum + abs(value) ** 2, 0) - 1);
		this.roles.set(first, 'amplitude');
		if (!second) {
			const areChances =
				a.every(({ re, im }) => im === 0 && re >= 0) &&
				Math.abs(a.reduce((sum, { re }) => sum + re, 0) - 1) < ROUNDING;
			if (first.heading !== '' && areChances && offBy(a) > ROUNDING) this.#unknown(first);
			return;
		}
		const isLabelled = (this.#holding('bits') ?? this.#holding('index')) !== undefined;
		if (!isLabelled && a.length === 2 && numeric.length === 2) {
			this.doubts.push(
				tr(
					'This could be a 2×2 matrix, two amplitudes with labels, or two in real and imaginary parts.'
				)
			);
		}
		const fits = offBy([...a, ...b]) < ROUNDING;
		const mayBeLabels =
			!isLabelled &&
			!fits &&
			first.cells.every(({ text }) => /^\d+$/.test(text)) &&
			new Set(first.cells.map(({ text }) => text)).size === a.length;
		if (mayBeLabels) {
			this.roles.set(first, first.cells.every(bitsIn) ? 'bits' : 'index').set(second, 'amplitude');
			return this.#unknown(first);
		}
		const fitsAlone = offBy(a) < Math.min(ROUNDING, offBy([...a, ...b]) - 1e-9);
		const areReal = [...a, ...b].every(({ im }) => im === 0);
		if (fitsAlone || !areReal) return this.#unknown(second);
		this.roles.set(first, 'real').set(second, 'imaginary');
		if (numeric.length > 2 || (!fits && (isLabelled || second.heading !== '')))
			this.#unknown(numeric.at(2) ?? second);
	}

	/** Numbers past a whole turn are more likely degrees than radians. */
	#unitOf(column: Column): ColumnRole {
		const bare = column.cells.filter(({ text }) => /^-?[\d.,]+$/.test(text));
		if (
			this.#numbers({ ...column, cells: bare }).every(
				({ re }) => Math.abs(re) <= 2 * Math.PI + ROUNDING
			)
		)
			return 'radians';
		const isUsed = !['real', 'imaginary'].every((part) =>
			this.columns.some(({ heading }) => headingOf(heading) === part)
		);
		if (isUsed)
			this.doubts.push(
				tr('Column {column} could be in degrees or in radians.', { column: columnName(column) })
			);
		return 'degrees';
	}

	#unknown(column: Column): void {
		this.doubts.push(
			tr('It is not clear what column {column} holds.', { column: columnName(column) })
		);
	}

	#holding(role: ColumnRole): Column | undefined {
		return this.columns.find((column) => this.roles.get(column) === role);
	}

	/** A cell that is no number counts as 0 here, and is reported when its column is read. */
	#numbers({ cells }: Column): Complex[] {
		return cells.map((cell) => this.#number(cell) ?? { re: 0, im: 0 });
	}

	#number({ text }: Column['cells'][number]): Complex | undefined {
		try {
			return numberIn(this.source, { text: text.replace(/ *%$/, '/100'), at: 0 });
		} catch (error) {
			if (!(error instanceof QuantumError) || error.code === 'too-large') throw error;
		}
	}
}
