import type { Value } from './values.ts';

/** What one call of a function, or the program itself, knows of how it is going. */
export class Frame {
	/** Whether the code that runs now hangs on something unknown that was met in this frame. */
	isUncertain = false;
	/** What may have been left already, by a `break`, `continue` or `return` that was in doubt. */
	mayHaveLeft: 'loop' | 'function' | undefined;
	readonly mayHaveReturned: Value[] = [];
}

export class Scope {
	readonly variables = new Map<string, Value>();
	/** Where each name that was declared `global` or `nonlocal` lives. */
	readonly #homes = new Map<string, Scope>();

	constructor(
		readonly outer?: Scope,
		readonly frame = new Frame()
	) {}

	get top(): Scope {
		return this.outer?.top ?? this;
	}

	declare(name: string, kind: 'global' | 'nonlocal'): void {
		this.#homes.set(
			name,
			(kind === 'nonlocal' && this.outer && this.outer.#holding(name)) || this.top
		);
	}

	/** The variables among which an assignment puts that name. */
	homeOf(name: string): Map<string, Value> {
		return (this.#homes.get(name) ?? this).variables;
	}

	find(name: string): Value | undefined {
		return this.#holding(name)?.variables.get(name);
	}

	#holding(name: string): Scope | undefined {
		if (this.variables.has(name)) return this;
		return this.#homes.get(name) ?? (this.outer && this.outer.#holding(name));
	}
}
