// The part of Python that is read. `at` is an offset into the program's text.

export type Expression = { readonly at: number } & (
	| { kind: 'constant'; value: null | boolean | bigint | number | string }
	| { kind: 'imaginary'; value: number }
	| { kind: 'name'; name: string }
	| { kind: 'text'; parts: readonly TextPart[] }
	| { kind: 'list' | 'tuple' | 'set'; items: readonly Expression[] }
	| { kind: 'dict'; entries: readonly { key?: Expression; value: Expression }[] }
	| { kind: 'starred'; value: Expression }
	| { kind: 'unary'; operator: string; operand: Expression }
	| { kind: 'binary' | 'logic'; operator: string; left: Expression; right: Expression }
	| { kind: 'comparison'; operators: readonly string[]; operands: readonly Expression[] }
	| { kind: 'choice'; test: Expression; yes: Expression; no: Expression }
	| { kind: 'attribute'; owner: Expression; name: string }
	| { kind: 'item'; owner: Expression; index: Expression }
	| { kind: 'slice'; bounds: readonly (Expression | undefined)[] }
	| { kind: 'call'; callee: Expression; args: readonly Argument[] }
	| { kind: 'named'; target: Expression; value: Expression }
	| { kind: 'function'; definition: FunctionDefinition }
	| Comprehension
	| Unread
);

/** Valid Python that is not read. It is an error only if it is reached. */
export interface Unread {
	kind: 'unread';
	word: string;
}

export type TextPart = string | { value: Expression; format: readonly TextPart[]; asCode: boolean };

/** The keyword `**` spreads a dictionary. */
export interface Argument {
	readonly keyword?: string;
	readonly value: Expression;
}

export interface Comprehension {
	kind: 'comprehension';
	makes: 'list' | 'set' | 'dict' | 'iterator';
	/** For a dictionary, a pair. */
	element: Expression;
	clauses: readonly ({ target: Expression; source: Expression } | { test: Expression })[];
}

export interface FunctionDefinition {
	readonly parameters: readonly {
		name: string;
		gathers?: '*' | '**';
		fallback?: Expression;
	}[];
	readonly body: Block;
}

export type Block = readonly Statement[];

export type Statement = { readonly at: number } & (
	| { kind: 'assign'; targets: readonly Expression[]; value: Expression }
	| { kind: 'update'; target: Expression; operator: string; value: Expression }
	| { kind: 'delete'; targets: readonly Expression[] }
	| { kind: 'if'; test: Expression; body: Block; otherwise: Block }
	| { kind: 'for'; target: Expression; source: Expression; body: Block; otherwise: Block }
	| { kind: 'while'; test: Expression; body: Block; otherwise: Block }
	| { kind: 'with'; manager: Expression; target?: Expression; body: Block }
	| { kind: 'break' | 'continue' | 'return'; value?: Expression }
	/** The name `*` takes all that the module has. */
	| { kind: 'import'; path: string; name: string }
	| { kind: 'global' | 'nonlocal'; names: readonly string[] }
	| { kind: 'assert'; test?: Expression }
	/** A class or a decorated function, which is an error only if it is used. */
	| { kind: 'unread-definition'; name: string; word: string }
	| Unread
);
