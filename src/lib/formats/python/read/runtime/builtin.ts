import { tr } from '../../../../language/translate.ts';
import { quoted } from '../../../text/position.ts';
import type { Run } from './run.ts';
import { invalid, known, NotKnown, PyObject, Unknown, unsupported } from './values.ts';
import type { Arguments, Value } from './values.ts';

/** Gets one value for each name of its signature, None where it was left out, and then `*rest`. */
export type Work = (values: Value[], run: Run) => Value | void;

/** A function or class of ours. */
export class Builtin extends PyObject {
	readonly typeName = 'function';

	constructor(
		readonly perform: (args: Arguments, run: Run) => Value | void,
		readonly members: ReadonlyMap<string, Value> = new Map()
	) {
		super();
	}

	override call(args: Arguments, run: Run): Value {
		return this.perform(args, run) ?? null;
	}

	override attribute(name: string): Value | undefined {
		return this.members.get(name);
	}
}

export function missingArgument(name: string): Error {
	return invalid(tr('This call needs the argument {name}.', { name: quoted(name) }));
}

export function tooManyArguments(): Error {
	return invalid(tr('This call has too many arguments.'));
}

export function unreadArgument(name: string): Error {
	return unsupported(tr('The argument {name} is not read here.', { name: quoted(name) }));
}

interface Signature {
	parameters: { names: string[]; isOptional: boolean }[];
	/** How many may be given without their names. */
	positional: number;
	gathers: boolean;
}

const signatures = new Map<string, Signature>();

function readSignature(text: string): Signature {
	const words = text.split(' ').filter(Boolean);
	const gathers = words.includes('*');
	const parameters = words
		.filter((word) => word !== '*')
		.map((word) => ({ names: word.replace('?', '').split('|'), isOptional: word.endsWith('?') }));
	const signature = {
		parameters,
		gathers,
		positional: gathers ? words.indexOf('*') : words.length
	};
	signatures.set(text, signature);
	return signature;
}

/**
 * Matches a call to a signature such as `theta qubit|q label? *`. A `?` marks what may be left out,
 * and `|` another name. After a `*`, all names are keywords, and the other arguments come last.
 */
function bind(signature: string, { listed, named }: Arguments): Value[] {
	known(named.get('*') ?? named.get('**'));
	const { parameters, positional, gathers } = signatures.get(signature) ?? readSignature(signature);
	if (!gathers && listed.length > positional) throw tooManyArguments();
	const unused = new Set(named.keys());
	const values = parameters.map(({ names, isOptional }, at) => {
		if (at < positional && at < listed.length) return listed[at];
		const keyword = names.find((name) => unused.delete(name));
		if (keyword === undefined && !isOptional) throw missingArgument(names[0]);
		return keyword === undefined ? null : (named.get(keyword) ?? null);
	});
	for (const name of unused) throw unreadArgument(name);
	return gathers ? values.concat(listed.slice(positional)) : values;
}

/** A function whose arguments must be known, because a circuit hangs on them. */
export function strict(signature: string, work: Work): Builtin {
	return new Builtin((args, run) => work(bind(signature, args), run));
}

/** A function that changes nothing. Its result is unknown if it needs something that is. */
export function pure(signature: string, work: Work): Builtin {
	return new Builtin((args, run) => {
		const given = [...args.listed, ...args.named.values()];
		const stray = [...args.named.keys()].find((name) => !signature.split(/[ ?|]/).includes(name));
		try {
			// `out` would change an array, so it is left for `bind` to refuse.
			if (/^[a-z]/.test(stray ?? '') && stray !== 'out')
				throw new NotKnown(new Unknown(`${stray}=`));
			return work(bind(signature, args), run);
		} catch (error) {
			if (!(error instanceof NotKnown)) throw error;
			run.callInDoubt(given, error.cause);
			return run.derived(error.cause, given);
		}
	});
}

export type Methods<Owner> = Readonly<
	Record<
		string,
		readonly [signature: string, work: (owner: Owner, values: Value[], run: Run) => Value | void]
	>
>;

/** The method of that name in a table, bound to its owner and made callable by `make`. */
export function methodOf<Owner>(
	methods: Methods<Owner>,
	name: string,
	owner: Owner,
	make = pure
): Builtin | undefined {
	if (!Object.hasOwn(methods, name)) return undefined;
	const [signature, work] = methods[name];
	return make(signature, (values, run) => work(owner, values, run));
}

/** A method that changes its owner. */
export function changeOf<Owner extends PyObject>(
	methods: Methods<Owner>,
	name: string,
	owner: Owner
): Builtin | undefined {
	const method = methodOf(methods, name, owner, (signature, work) =>
		strict(signature, (values, run) => run.change(owner, () => work(values, run), values))
	);
	if (method) method.spoil = (cause) => owner.spoil?.(cause);
	return method;
}

export function callWith(callee: Value, listed: readonly Value[], run: Run): Value {
	return run.call(callee, { listed, named: new Map() });
}
