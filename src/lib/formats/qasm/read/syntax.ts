/** The nodes that grammar.peggy builds. `at` is an offset in the text; absent parts are null. */
type Node<Kind extends string, Fields> = Readonly<{ kind: Kind; at: number } & Fields>;
type Optional<T> = T | null | undefined;

export type Expr =
	| Node<'literal', { value: bigint | number | boolean }>
	| Node<'bit-string', { digits: string }>
	| Node<'variable', { name: string }>
	| Node<'physical-qubit', { index: number }>
	| Node<'unary', { operator: string; operand: Expr }>
	| Node<'chain', { first: Expr; rest: readonly (readonly [operator: string, operand: Expr])[] }>
	| Node<'index', { base: Expr; indices: readonly (readonly Selector[])[] }>
	| Node<'call', { name: string; values: readonly Expr[] }>
	| Node<'cast', { type: TypeNode; operand: Expr }>
	| Node<'set', { items: readonly Expr[] }>;

type Range = Node<'range', Record<'start' | 'step' | 'end', Optional<Expr>>>;
export type Selector = Expr | Range;
export type Source = Expr | Node<'measure', { qubits: Expr }>;

export type ScalarTypeName = 'qubit' | 'bit' | 'int' | 'uint' | 'float' | 'angle' | 'bool';

export type TypeNode =
	| { readonly name: ScalarTypeName; readonly size: Optional<Expr> }
	| { readonly name: 'array'; readonly element: TypeNode; readonly sizes: readonly Expr[] };

export interface Modifier {
	readonly name: 'ctrl' | 'negctrl' | 'inv' | 'pow';
	readonly argument: Optional<Expr>;
}

type Body = readonly Statement[];
type Operands = readonly Expr[];

export type Statement =
	| Node<'include', { file: string }>
	| Node<
			'declaration',
			{
				role?: Optional<'const' | 'input' | 'output'>;
				type: TypeNode;
				name: string;
				value?: Optional<Source>;
			}
	  >
	| Node<'alias', { name: string; parts: readonly Expr[] }>
	| Node<'assignment', { target: Optional<Expr>; operator: string; value: Source }>
	| Node<'reset', { operands: Operands }>
	| Node<'timing', { operands: Operands }>
	| Node<'barrier', { operands: Operands }>
	| Node<
			'gate-call',
			{ modifiers: readonly Modifier[]; name: string; angles: readonly Expr[]; operands: Operands }
	  >
	| Node<
			'gate',
			{ name: string; angles: readonly string[]; qubits: readonly string[]; body: Body | null }
	  >
	| Node<
			'subroutine',
			{
				name: string;
				parameters: readonly { type: TypeNode; name: string }[];
				result: Optional<TypeNode>;
				body: Body;
			}
	  >
	| Node<'return', { value: Optional<Source> }>
	| Node<'jump', { word: 'break' | 'continue' | 'end' }>
	| Node<'block', { body: Body }>
	| Node<'if', { test: Expr; then: Statement; otherwise: Optional<Statement> }>
	| Node<'for', { type: Optional<TypeNode>; name: string; values: Selector; body: Statement }>
	| Node<'while', { test: Expr; body: Statement }>
	| Node<
			'switch',
			{
				subject: Expr;
				cases: readonly { values: readonly Expr[]; body: Statement }[];
				otherwise: Optional<Statement>;
			}
	  >
	| Node<'unitary', { matrix: string; operands: Operands }>
	| Node<
			'noise',
			{ name: string; strengths: readonly Expr[]; matrices?: readonly string[]; operands: Operands }
	  >
	| Node<'pragma', object>;

export type StatementOf<Kind extends Statement['kind']> = Extract<Statement, { kind: Kind }>;
export type ExprOf<Kind extends Expr['kind']> = Extract<Expr, { kind: Kind }>;
