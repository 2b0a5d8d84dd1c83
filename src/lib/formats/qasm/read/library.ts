import { findGate, standardGates } from '../../../circuit/gates/standard.ts';
import { Circuit, Gate } from '../../../circuit/model.ts';
import type { AngleInput } from '../../../circuit/model.ts';
import { keywordLike, type Version } from '../words.ts';
import { tr } from '../../../language/translate.ts';
import { angleInput, standardSource } from './gate-source.ts';
import type { GateSource } from './gate-source.ts';

const QUANTINUUM_INCLUDES = ['hqslib1.inc', 'hqslib1_dev.inc'];
export const KNOWN_INCLUDES = new Set([
	'qelib1.inc',
	'stdgates.inc',
	'braket_gates.inc',
	...QUANTINUUM_INCLUDES
]);

/** Gates whose global phase in the OpenQASM 3 specification is not Qiskit's. */
const DISPUTED = new Set(['U', 'u2', 'u3']);

type Library = ReadonlyMap<string, GateSource>;
type Recipe = (circuit: Circuit, ...angles: AngleInput[]) => Circuit;

function renamed(names: Record<string, string>): [string, GateSource][] {
	return Object.entries(names).flatMap(([name, standardName]) => {
		const record = findGate(standardName);
		return record ? [[name, standardSource(record, DISPUTED.has(name))]] : [];
	});
}

function composed(name: string, numQubits: number, recipe: Recipe): [string, GateSource] {
	const build: GateSource['build'] = (values) => {
		const angles = values.map(angleInput);
		const definition = (): Circuit => recipe(new Circuit(numQubits), ...angles);
		return { gate: new Gate(name, numQubits, angles, { definition }), size: 1 };
	};
	return [
		name,
		{ numAngles: recipe.length - 1, numQubits, depth: 1, hasDisputedPhase: false, build }
	];
}

function times(factor: number, angle: AngleInput): AngleInput {
	return typeof angle === 'number' ? factor * angle : angle.mul(factor);
}

const BUILT_IN: Library = new Map(renamed({ U: 'u', CX: 'cx' }));

const STANDARD: Library = new Map([
	...renamed(Object.fromEntries(standardGates.map(({ name }) => [name, name]))),
	...renamed({ phase: 'p', cphase: 'cp' })
]);

const BRAKET: Library = new Map([
	...renamed({ i: 'id', si: 'sdg', ti: 'tdg', v: 'sx', vi: 'sxdg', phaseshift: 'p', prx: 'r' }),
	...renamed({ cnot: 'cx', ccnot: 'ccx', cv: 'csx', cphaseshift: 'cp' }),
	...renamed({ xx: 'rxx', yy: 'ryy', zz: 'rzz' }),
	composed('cphaseshift00', 2, (c, λ) => c.x([0, 1]).cp(λ, 0, 1).x([0, 1])),
	composed('cphaseshift01', 2, (c, λ) => c.x(0).cp(λ, 0, 1).x(0)),
	composed('cphaseshift10', 2, (c, λ) => c.x(1).cp(λ, 0, 1).x(1)),
	composed('pswap', 2, (c, θ) => c.cx(0, 1).p(θ, 1).cx(0, 1).swap(0, 1)),
	composed('xy', 2, (c, θ) => c.rxx(times(-0.5, θ), 0, 1).ryy(times(-0.5, θ), 0, 1)),
	composed('gpi', 1, (c, φ) => c.p(times(-1, φ), 0).x(0).p(φ, 0)),
	composed('gpi2', 1, (c, φ) => c.r(Math.PI / 2, φ, 0)),
	composed('ms', 2, (c, φ0, φ1, θ) =>
		c.rz(times(-1, φ0), 0).rz(times(-1, φ1), 1).rxx(θ, 0, 1).rz(φ0, 0).rz(φ1, 1)
	)
]);

const QUANTINUUM: Library = new Map([
	...renamed({ U1q: 'r', Rz: 'rz', RZZ: 'rzz' }),
	composed('ZZ', 2, (c) => c.rzz(Math.PI / 2, 0, 1))
]);

/** Version 3 needs no include, because Braket writes none. */
export function findLibraryGate(
	name: string,
	version: Version,
	includes: ReadonlySet<string>
): GateSource | undefined {
	if (version === 2 && includes.size === 0) return BUILT_IN.get(name);
	const source = STANDARD.get(name) ?? BUILT_IN.get(name);
	if (source || version === 3) return source ?? BRAKET.get(name);
	return QUANTINUUM_INCLUDES.some((file) => includes.has(file)) ? QUANTINUUM.get(name) : undefined;
}

const OTHER_NAMES = new Map(
	Object.entries({ cnot: 'cx', toffoli: 'ccx', fredkin: 'cswap', hadamard: 'h' })
);

/** Advice for a name that is no gate here. */
export function suggestGate(name: string, version: Version): string | undefined {
	if (STANDARD.has(name)) return tr('Add include "qelib1.inc"; at the top.');
	const lower = name.toLowerCase();
	const meant = STANDARD.has(lower)
		? lower
		: (OTHER_NAMES.get(lower) ?? keywordLike(name, version));
	return meant && tr('Did you mean “{meant}”?', { meant });
}
