import { expect, test, vi } from 'vitest';
import { Circuit } from '../../src/lib/circuit/model.ts';
import {
	compile,
	pluginNames,
	registerPlugin,
	synthesize,
	synthesizeState,
	Target,
	UnitarySynthesisPlugin
} from '../../src/lib/compiler/index.ts';
import { expectRefusal } from '../circuit/support.ts';
import { expectClose } from '../support/closeness.ts';
import { referenceState, referenceUnitary } from '../support/reference-simulator.ts';
import { expectOnDevice } from './support.ts';

const bell = () => new Circuit(2).h(0).cx(0, 1);
const matrix = bell().toMatrix();
const returning = (result, traits = {}) => ({ name: 'mine', run: vi.fn(() => result), ...traits });

const target = new Target({
	basisGates: ['rz', 'sx', 'cx'],
	couplingMap: [
		[0, 1],
		[2, 1]
	],
	gateErrors: { cx: { '0,1': 0.01 } },
	gateLengths: { cx: { '0,1': 3e-7 } }
});

function optionsSeenBy(traits) {
	const plugin = returning(null, traits);
	const options = {
		plugin,
		target,
		naturalDirection: true,
		pulseOptimize: false,
		config: { depth: 2 }
	};
	compile(new Circuit(3).unitary(matrix, [2, 1]), options);
	return plugin.run.mock.calls[0][1];
}

test.each([
	['supportsBasisGates', 'basisGates', ['rz', 'sx', 'cx']],
	[
		'supportsCouplingMap',
		'couplingMap',
		[
			[
				[0, 1],
				[2, 1]
			],
			[2, 1]
		]
	],
	['supportsGateErrors', 'gateErrors', { cx: { '0,1': 0.01 } }],
	['supportsGateLengths', 'gateLengths', { cx: { '0,1': 3e-7 } }],
	['supportsNaturalDirection', 'naturalDirection', true],
	['supportsPulseOptimize', 'pulseOptimize', false],
	['supportsTarget', 'target', target]
])('%s alone brings %s', (flag, option, value) => {
	const [plain, declared] = [optionsSeenBy({}), optionsSeenBy({ [flag]: true })];
	expect(Object.keys(declared).filter((key) => !(key in plain))).toEqual([option]);
	expect(declared[option]).toEqual(value);
	expect(plain.config).toEqual({ depth: 2 });
});

test('supportedBases gives the bases that match, in order, or none', () => {
	const supportedBases = { ZSX: ['rz', 'sx'], XYX: ['rx', 'ry'], Z: ['rz'] };
	expect(optionsSeenBy({ supportedBases }).matchedBasis).toEqual(['ZSX', 'Z']);
	expect(optionsSeenBy({ supportedBases: { U: ['u'] } }).matchedBasis).toEqual([]);
});

test('a result is kept as it is where the device can run it, and translated where not', () => {
	expect(synthesize(matrix, { plugin: returning(bell().x(0).x(0)) }).countOps()).toEqual({
		h: 1,
		cx: 1,
		x: 2
	});
	const device = { basisGates: ['rx', 'ry', 'cz'], couplingMap: [[1, 0]] };
	const result = synthesize(matrix, { ...device, plugin: returning(bell()) });
	expectOnDevice(result, device);
	expectClose(referenceUnitary(result), matrix);
});

test('wires say which of the circuit’s qubits stands for each of the gate’s', () => {
	const wanted = new Circuit(3).h(0).cx(0, 1).t(2).toMatrix();
	const circuit = new Circuit(3).h(1).cx(1, 2).t(0);
	for (const result of [[circuit, [1, 2, 0]], { circuit, wires: [1, 2, 0] }]) {
		expectClose(referenceUnitary(synthesize(wanted, { plugin: returning(result) })), wanted);
	}
	expect(synthesize(matrix, { plugin: returning([bell(), null]) }).size()).toBe(2);
});

test('null leaves the gate, and so does a basis that has matrix gates', () => {
	expect(synthesize(matrix, { plugin: returning(null) }).countOps()).toEqual({ unitary: 1 });
	expect(synthesize(matrix, { basisGates: ['unitary'] }).countOps()).toEqual({ unitary: 1 });
});

test.each([
	[{ minQubits: 3 }, 0],
	[{ maxQubits: 1 }, 0],
	[{ minQubits: 2, maxQubits: 2 }, 1]
])('with %j it is run %i times, and the default otherwise', (range, calls) => {
	const plugin = returning(bell(), range);
	expectClose(referenceUnitary(synthesize(matrix, { plugin })), matrix);
	expect(plugin.run).toHaveBeenCalledTimes(calls);
});

test('a result is held to the tolerance, and its error is stated', () => {
	const plugin = returning(bell().rz(1e-4, 0));
	expectRefusal(() => synthesize(matrix, { plugin }), 'plugin-failed', /“mine”.*off by/);
	expect(synthesize(matrix, { plugin, tolerance: 1e-3 }).metadata.error).toBeCloseTo(
		5e-5 * Math.SQRT1_2,
		9
	);
});

test.each([
	[new Circuit(2, 0, { globalPhase: 1 }).compose(bell()), /global phase/],
	[new Circuit(3), /3 qubits/],
	[new Circuit(2, 1).measure(0, 0), /measurement/],
	[[bell(), [0, 0]], /wires/],
	['h 0', /must return/],
	[Promise.resolve(), /must return/]
])('a bad result is an error that names the plugin (%#)', (result, message) => {
	expectRefusal(
		() => synthesize(matrix, { plugin: returning(result) }),
		'plugin-failed',
		new RegExp(`“mine”.*${message.source}`)
	);
});

test('a subclass may use fields or getters, is registered by name, and is blamed by it', () => {
	class Broken extends UnitarySynthesisPlugin {
		maxQubits = 2;
		get supportsBasisGates() {
			return true;
		}
		run(_, { basisGates }) {
			throw new TypeError(`no ${basisGates}`);
		}
	}
	const plugin = new Broken();
	expect(plugin).toMatchObject({ minQubits: null, maxQubits: 2, supportsTarget: false });
	expectRefusal(() => synthesize(matrix, { plugin }), 'plugin-failed', /“Broken” failed: no u,cx/);
	registerPlugin('broken', plugin);
	expect(pluginNames()).toContain('broken');
	expectRefusal(() => synthesize(matrix, { plugin: 'broken' }), 'plugin-failed', /“broken”/);
	expectRefusal(() => registerPlugin('default', plugin), 'invalid-option');
	expectRefusal(() => registerPlugin('empty', {}), 'unknown-plugin');
	expectRefusal(() => registerPlugin('odd', returning(null, { maxQubits: '2' })), 'invalid-option');
});

test('a one-qubit state goes to the plugin', () => {
	const device = { basisGates: ['h', 's', 't'] };
	const result = synthesizeState([0.6, 0.8], { ...device, plugin: 'clifford-t', tolerance: 0.01 });
	expectOnDevice(result, device);
	expectClose(referenceState(result), [0.6, 0.8], 0.01);
});

test('Qiskit’s spellings of a plugin’s traits are refused, as fields or getters', () => {
	const run = () => null;
	class Ported extends UnitarySynthesisPlugin {
		run = run;
		get supports_basis_gates() {
			return true;
		}
	}
	const circuit = new Circuit(1).h(0);
	expect(() => compile(circuit, { plugin: { run, max_qubits: 1 } })).toThrow(/try maxQubits/);
	expect(() => registerPlugin('ported', new Ported())).toThrow(/try supportsBasisGates/);
	expect(compile(circuit, { plugin: { run, max_qubits: 1, maxQubits: 1 } }).size()).toBe(1);
});
