import type { Expression } from '../../../circuit/angles/expression.ts';
import type { Gate } from '../../../circuit/model.ts';
import { LIMITS, requireWithin, tooLarge } from '../../limits.ts';
import type { Version } from '../words.ts';
import type { GateSource } from './gate-source.ts';
import { Scope } from './scope.ts';
import type { Statement, StatementOf } from './syntax.ts';
import { Tape } from './tape.ts';
import type { Test, Value } from './values.ts';

/** Where gates go: the program's tape, or the body of the gate being defined. */
export interface GateSink {
	readonly numQubits: number;
	/** `size` is the number of operations that the gate expands to. */
	addGate(gate: Gate, qubits: readonly number[], size: number, guard?: Test): void;
	addBarrier(qubits: readonly number[]): void;
	addPhase(angle: Expression): void;
}

/** How a statement ended, when not by running to its end. */
export type Exit = {
	readonly word: 'break' | 'continue' | 'end' | 'return';
	readonly value?: Value;
};

/** The part of a run's state that a block, a subroutine or a gate body has for itself. */
interface Frame {
	readonly scope: Scope;
	readonly sink: GateSink;
	/** The test on measurements that decides whether these statements run. */
	readonly guard?: Test;
	/** How many of the file's gates were defined before the gate whose body this is. */
	readonly visibleGates: number;
	readonly returnsReal?: boolean;
}

/** Blocks, calls and expressions all deepen the stack, which holds several times the stated nesting. */
const DEEPEST_STACK = 4 * LIMITS.nesting.most;

/** The state of reading one program. Loops and calls are unrolled onto its tape. */
export class Interpreter {
	readonly tape = new Tape((steps) => this.spend(steps));
	readonly globals = Scope.global();
	readonly gates = new Map<string, { source: GateSource; order: number }>();
	readonly subroutines = new Map<string, StatementOf<'subroutine'>>();
	readonly includes = new Set<string>();
	/** Each remark for the reader, with the offset that first prompted it. */
	readonly notices = new Map<string, number>();
	frame: Frame = { scope: this.globals, sink: this.tape, visibleGates: Infinity };
	/** The offset that an error thrown now is reported at. */
	at = 0;
	/** How often a classical bit has been read before anything was measured into it. */
	unsetBitReads = 0;
	#steps = 0;
	#turns = 0;
	#depth = 0;

	constructor(
		readonly version: Version,
		/** Statements hold expressions and expressions call subroutines; this closes that circle. */
		readonly execute: (run: Interpreter, statement: Statement) => Exit | undefined
	) {}

	get isAtTopLevel(): boolean {
		return this.frame.scope === this.globals;
	}

	spend(steps: number): void {
		if ((this.#steps += steps) > LIMITS.steps.most) throw tooLarge('steps');
	}

	takeTurns(turns: number): void {
		requireWithin('turns', (this.#turns += turns));
	}

	notice(text: string): void {
		if (!this.notices.has(text)) this.notices.set(text, this.at);
	}

	descend(levels = 1): void {
		if ((this.#depth += levels) > DEEPEST_STACK) throw tooLarge('nesting');
	}

	ascend(levels = 1): void {
		this.#depth -= levels;
	}

	/** Runs `work` in a new scope, which by default lies inside the current one. */
	within<T>(changes: Partial<Frame>, work: () => T): T {
		const outer = this.frame;
		this.frame = { ...outer, scope: new Scope(outer.scope), ...changes };
		this.descend();
		const result = work();
		this.ascend();
		this.frame = outer;
		return result;
	}

	executeAll(statements: readonly Statement[]): Exit | undefined {
		for (const statement of statements) {
			const exit = this.execute(this, statement);
			if (exit) return exit;
		}
	}
}
