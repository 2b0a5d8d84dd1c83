import { tr } from '../../../../language/translate.ts';
import { quoted } from '../../../text/position.ts';
import { NdArray } from '../library/array.ts';
import { arrayAttribute } from '../library/numpy.ts';
import { changesACircuit } from '../qiskit/circuit-methods.ts';
import { Builtin } from './builtin.ts';
import { bitLength, isReal } from './numbers.ts';
import type { Run } from './run.ts';
import { textAttribute } from './text.ts';
import { dependsOn, PyObject, typeOf, Unknown, unsupported, type Value } from './values.ts';

/** Methods by which a list, dictionary, set or array changes. */
const CHANGES =
	/^(append|extend|insert|pop\w*|remove|reverse|sort|clear|add|discard|\w*update|setdefault|fill|resize|itemset|put|partition|shuffle|fill_diagonal|copyto|place|putmask|at|__\w+__)$/;
/** Backends and primitives have these, and are often set up in another cell. */
const RUNS = /^(run|evolve|get_\w+|expectation_value)$/;

export function spoilAll(owner: Unknown, run: Run, others: readonly Value[] = []): void {
	for (const object of run.changeableIn([owner, ...others])) object.spoil?.(owner);
}

function attributeOfUnknown(owner: Unknown, name: string): Value {
	const origin = owner.origin.length > 60 ? owner.origin : `${owner.origin}.${name}`;
	const trust = RUNS.test(name) ? 'tool' : owner.trust;
	const member = new Unknown(origin, trust, owner.aliases);
	if (!CHANGES.test(name) && !changesACircuit(name)) return member;
	return new Builtin(({ listed, named }, run) => {
		const count = listed.length + named.size;
		const addsGates = CHANGES.test(name)
			? name === 'append' && count > 1
			: count > 0 || /^measure/.test(name);
		// In doubt, a circuit that is made there is unknown too, and may be built up freely.
		if (addsGates && !run.doubt) throw dependsOn(owner);
		const isGivenItsTarget = /^(shuffle|fill_diagonal|copyto|place|put\w*|at)$/.test(name);
		spoilAll(member, run, isGivenItsTarget ? listed.slice(0, 1) : []);
		return run.call(member, { listed, named });
	});
}

function ownAttribute(owner: Value, name: string, run: Run): Value | undefined {
	if (typeof owner === 'string') return textAttribute(owner, name, run);
	if (typeof owner === 'bigint' && name === 'bit_length')
		return new Builtin(() => BigInt(bitLength(owner)));
	if (owner instanceof NdArray || isReal(owner)) return arrayAttribute(owner, name, run);
	return owner?.attribute?.(name, run);
}

export function attributeOf(owner: Value, name: string, run: Run): Value {
	if (owner instanceof Unknown) return attributeOfUnknown(owner, name);
	const found = ownAttribute(owner, name, run);
	if (found !== undefined) return found;
	if (owner === null || name.startsWith('__')) throw unreadAttribute(owner, name);
	return attributeOfUnknown(run.derived(new Unknown(typeOf(owner)), [owner]), name);
}

export function setAttribute(owner: Value, name: string, value: Value, run: Run): void {
	if (owner instanceof Unknown)
		return spoilAll(owner, run, owner.trust === 'foreign' ? [value] : []);
	if (!(owner instanceof PyObject && owner.setAttribute?.(name, value, run)))
		throw unreadAttribute(owner, name);
}

function unreadAttribute(owner: Value, name: string): Error {
	return unsupported(
		tr('{name} of {type} is not read.', { name: quoted(name), type: typeOf(owner) })
	);
}
