import { range } from '../../math/bits.ts';
import type { Matrix } from '../../math/matrix.ts';
import { randomInteger, shuffled, type Random } from '../../math/random.ts';
import { tightStateBound, unitaryLowerBound } from '../bounds.ts';
import type { Link } from '../options.ts';
import { lowest } from '../subsets.ts';
import { descend, type TemplateFit, type Patience } from './descend.ts';
import { freestPattern } from './freedom.ts';
import { continuations, cyclicPattern, inLayers, randomPattern } from './patterns.ts';
import { extended, randomTemplate, shortened, type Template } from './template.ts';

/** For a pattern that should fit, whose last steps can be slow. */
const PATIENT: Patience = { steps: 20, leastGain: 0.05 };

/** For one guess among many. */
const HASTY: Patience = { steps: 6, leastGain: 0.1 };

/** At the lower bound about half of the starts succeed, so this many all but never fail. */
const STARTS_PER_LENGTH = 24;

/** Patterns kept at each length while growing: for any input, and for one that shows structure. */
const NARROW_BEAM = 3;
const WIDE_BEAM = 12;

// Budgets count multiplications, not time, so a seed gives the same circuit on every device.
// A laptop does about a billion a second.

/** For each look at an input that may have no structure, per amplitude of a column squared. */
const GLANCE_WORK = 3e6;

/** An input that shows structure gets this many times as much. */
const STRUCTURE_FACTOR = 8;

/** No single budget is larger than this. */
const MAX_WORK = 4e9;

export interface Search {
	/** A unitary, or a state as one column. */
	target: Matrix;
	links: Link[];
	tolerance: number;
	random: Random;
	/** Told a guess at the share of the work that is done, which never falls. */
	onProgress: (fraction: number) => void;
}

/** Looks for a template that fits a target with fewer CZs than the best so far. */
export class TemplateSearch {
	best: Template;
	readonly #search: Search;
	readonly #numQubits: number;
	readonly #glance: number;
	#work = 0;

	constructor(search: Search, known: Template) {
		this.best = known;
		this.#search = search;
		this.#numQubits = Math.log2(search.target.rows);
		this.#glance = Math.min(GLANCE_WORK * search.target.rows ** 2, MAX_WORK / 4);
	}

	/** Tries the length that generic input needs, and longer ones only if that fails. */
	fitGeneric(): void {
		const { target, links, random } = this.#search;
		const isState = target.columns === 1;
		const bound = (isState ? tightStateBound : unitaryLowerBound)(this.#numQubits);
		for (let length = bound; length < this.best.links.length; length++) {
			// For states the bound is not known to be within reach, so each length has a budget.
			const budget = isState ? this.#work + MAX_WORK : Infinity;
			for (let start = 0; start < STARTS_PER_LENGTH && this.#work < budget; start++) {
				const order = start === 0 ? links : shuffled(random, links);
				const pattern = isState
					? freestPattern(cyclicPattern(order, length), links, target, random)
					: cyclicPattern(inLayers(order), length);
				this.#try(randomTemplate(this.#numQubits, pattern, random), PATIENT);
				if (this.best.links.length === length) return;
			}
		}
	}

	/** Looks for shorter templates: briefly, then at length if the input is or proves special. */
	fitSpecial(knownSpecial: boolean): void {
		const length = this.best.links.length;
		this.#grow(NARROW_BEAM, this.#glance);
		this.#shrink(this.#glance);
		if (!knownSpecial && this.best.links.length === length) return;
		const budget = Math.min(STRUCTURE_FACTOR * this.#glance, MAX_WORK);
		this.#grow(WIDE_BEAM, budget);
		this.#shrink(budget);
	}

	/** Adds one CZ at a time, keeping the patterns that come nearest. This finds short circuits. */
	#grow(width: number, budget: number): void {
		const { links, random } = this.#search;
		const end = this.#work + budget;
		let beam = [randomTemplate(this.#numQubits, [], random)];
		while (beam[0].links.length + 1 < this.best.links.length) {
			const fits: TemplateFit[] = [];
			for (const parent of beam) {
				for (const link of continuations(parent.links, links)) {
					if (this.#work > end || parent.links.length + 1 >= this.best.links.length) return;
					const warm = extended(parent, link, random);
					const starts = [warm, randomTemplate(this.#numQubits, warm.links, random)];
					fits.push(
						lowest(
							starts.map((start) => this.#try(start, HASTY)),
							({ cost }) => cost
						)
					);
				}
			}
			beam = fits
				.sort((a, b) => a.cost - b.cost)
				.slice(0, width)
				.map(({ template }) => template);
		}
	}

	/** Takes CZs out of the best template, or draws a shorter one afresh; more while that works. */
	#shrink(budget: number): void {
		const { links, random } = this.#search;
		const end = this.#work + budget;
		// An entangled input needs CZs that connect its qubits.
		const spare = (): number => this.best.links.length - (this.#numQubits - 1);
		for (let round = 0, stride = 1; this.#work < end && spare() > 0; round++) {
			const length = this.best.links.length;
			// CZs often cancel only in pairs.
			const cut = Math.min(spare(), round % 3 === 2 ? Math.max(stride, 2) : stride);
			const start =
				round % 2
					? randomTemplate(this.#numQubits, randomPattern(links, length - cut, random), random)
					: range(cut).reduce(
							(rest) => shortened(rest, randomInteger(random, rest.links.length)),
							this.best
						);
			this.#try(start, HASTY);
			stride = this.best.links.length < length ? 2 * stride : Math.ceil(stride / 2);
		}
	}

	#try(start: Template, patience: Patience): TemplateFit {
		const { target, tolerance, onProgress } = this.#search;
		const spend = (work: number): void => {
			this.#work += work;
			onProgress(this.#work / (this.#work + 3 * this.#glance));
		};
		const fit = descend(start, { target, tolerance, spend }, patience);
		if (fit.error <= tolerance && start.links.length < this.best.links.length)
			this.best = fit.template;
		return fit;
	}
}
