import { LIMITS, tooLarge } from '../../../limits.ts';
import { dependsOn, NotKnown, PyObject, Unknown, wrongType } from './values.ts';
import type { Arguments, Value } from './values.ts';

/** A stored item costs this many steps, which keeps all that a program builds under 250 MB. */
const STEPS_PER_ITEM = 6;

/** One reading of a program: its budgets, and what has been learnt on the way. */
export class Run {
	/** The offset of what is being run, for errors. */
	at = 0;
	/** Where drawing, printing or running was first skipped. */
	skippedAt: number | undefined;
	/**
	 * Set inside code that may or may not run, because that hangs on this unknown value. There a
	 * variable that is set becomes unknown, and a change to a circuit is an error.
	 */
	doubt: Unknown | undefined;
	/** In the order in which they were last changed. */
	readonly circuits = new Set<PyObject>();
	#used = { steps: 0, turns: 0, operations: 0, nesting: 0 };

	count(limit: 'steps' | 'turns' | 'operations' | 'nesting', amount = 1): void {
		// Written so that NaN fails too.
		if (!((this.#used[limit] += amount) <= LIMITS[limit].most)) throw tooLarge(limit);
	}

	spend(steps = 1): void {
		this.count('steps', steps);
	}

	/** Call before making that many items. */
	allocate(items: number): void {
		this.spend(STEPS_PER_ITEM * Math.max(0, items));
	}

	skip(origin: string): Unknown {
		this.skippedAt ??= this.at;
		return new Unknown(origin, 'tool');
	}

	/** Every changeable object among the values, or inside them. */
	changeableIn(values: Iterable<Value>): PyObject[] {
		const found = new Set<PyObject>();
		const visit = (value: Value): void => {
			this.spend();
			if (value instanceof PyObject) found.add(value);
		};
		for (const value of values) visit(value);
		for (const object of found) for (const inner of object.contents?.() ?? []) visit(inner);
		return [...found].filter((object) => object.spoil);
	}

	/** An unknown value that came from `cause`, and may be any of `sources` or a part of one. */
	derived(cause: Unknown, sources: Iterable<Value> = []): Unknown {
		return new Unknown(cause.origin, cause.trust, this.changeableIn([cause, ...sources]));
	}

	/** The result of work that changes nothing, which is unknown if something that it needs is. */
	orUnknown(work: () => Value, sources?: Iterable<Value>): Value {
		try {
			return work();
		} catch (error) {
			if (error instanceof NotKnown) return this.derived(error.cause, sources);
			throw error;
		}
	}

	call(callee: Value, args: Arguments): Value {
		if (callee instanceof Unknown)
			return this.#callUnknown(callee, [...args.listed, ...args.named.values()]);
		if (!(callee instanceof PyObject && callee.call)) throw wrongType('function', callee);
		try {
			return callee.call(args, this);
		} catch (error) {
			throw error instanceof NotKnown ? dependsOn(error.cause) : error;
		}
	}

	/** Functions that are handed to something unknown may be called by it, with anything. */
	callInDoubt(given: readonly Value[], cause: Unknown): void {
		const functions = this.changeableIn(given).filter((object) => object.call);
		for (const handed of functions) handed.spoil?.(this.derived(cause, given));
	}

	#callUnknown(callee: Unknown, given: readonly Value[]): Unknown {
		const reached = [callee, ...given];
		if (callee.trust === 'foreign') {
			for (const object of this.changeableIn(reached)) object.spoil?.(callee);
		} else {
			this.callInDoubt(reached, callee);
		}
		return callee.trust === 'tool' ? this.skip(callee.origin) : this.derived(callee, given);
	}

	/** Changes an object, or spoils it if the change is in doubt or needs an unknown value. */
	change(object: PyObject, work: () => Value | void, added: readonly Value[] = []): Value {
		let cause = this.doubt;
		try {
			if (!cause) return work() ?? null;
		} catch (error) {
			if (!(error instanceof NotKnown)) throw error;
			cause = error.cause;
		}
		const spoiled = this.derived(cause, [...(object.contents?.() ?? []), ...added]);
		object.spoil?.(spoiled);
		return spoiled;
	}
}
