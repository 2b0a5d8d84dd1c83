import { tr } from '../../../language/translate.ts';
import { quoted, withAdvice } from '../../text/position.ts';
import { CONSTANTS } from './functions.ts';
import { invalid } from './values.ts';
import type { Slot } from './values.ts';

/** The variables of one block. Gates have names of their own, which never collide with these. */
export class Scope {
	#slots?: Map<string, Slot>;

	constructor(readonly outer?: Scope) {}

	/** A scope for a program, inside one that holds π and its kin. */
	static global(): Scope {
		const constants = new Scope();
		for (const [name, value] of CONSTANTS) {
			constants.declare(name, { type: { name: 'float' }, value, isConstant: true });
		}
		return new Scope(constants);
	}

	declare(name: string, slot: Slot): void {
		this.#slots ??= new Map();
		if (this.#slots.has(name))
			throw invalid(tr('{name} is already declared.', { name: quoted(name) }));
		this.#slots.set(name, slot);
	}

	find(name: string): Slot {
		const slot = this.#lookUp(name);
		if (slot) return slot;
		// The canvas calls c[1] “c1”.
		const [, register = '', index] = /^(\D+)(\d+)$/.exec(name) ?? [];
		const advice = this.has(register)
			? tr('Did you mean “{meant}”?', { meant: `${register}[${index}]` })
			: undefined;
		throw invalid(withAdvice(tr('{name} is not declared.', { name: quoted(name) }), advice));
	}

	has(name: string): boolean {
		return this.#lookUp(name) !== undefined;
	}

	#lookUp(name: string): Slot | undefined {
		return this.#slots?.get(name) ?? (this.outer && this.outer.#lookUp(name));
	}
}
