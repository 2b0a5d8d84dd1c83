// What an import gives. A name that is not listed is unknown, and trusted as far as its module is.
import { QISKIT } from '../qiskit/module.ts';
import { CLASSICAL_EXPRESSIONS } from '../qiskit/conditions.ts';
import { attributeOf } from '../runtime/attributes.ts';
import { Builtin, callWith, strict } from '../runtime/builtin.ts';
import {
	asText,
	PyObject,
	Unknown,
	qiskitNotRead,
	type Trust,
	type Value
} from '../runtime/values.ts';
import { BUILTINS } from './builtins.ts';
import { ITERTOOLS } from './itertools.ts';
import { CMATH, MATH } from './maths.ts';
import { LINALG, NUMPY } from './numpy.ts';

const words = (text: string): string[] => text.split(' ');

const shallowCopy = strict('x', ([value], run) =>
	value instanceof PyObject && value.spoil
		? callWith(attributeOf(value, 'copy', run), [], run)
		: value
);
const deepCopy = strict('x', ([value], run) =>
	run.changeableIn([value]).length > 1
		? new Unknown('copy.deepcopy')
		: callWith(shallowCopy, [value], run)
);

const MODULES = new Map<string, ReadonlyMap<string, Value>>([
	['math', MATH],
	['cmath', CMATH],
	['numpy', NUMPY],
	['numpy.linalg', LINALG],
	['itertools', ITERTOOLS],
	[
		'copy',
		new Map([
			['copy', shallowCopy],
			['deepcopy', deepCopy]
		])
	],
	['qiskit.circuit.classical.expr', CLASSICAL_EXPRESSIONS]
]);

const TOOL_MODULES =
	/^(qiskit(_aer|_ibm_\w+|_textbook|_algorithms|_experiments)?|matplotlib|IPython|ipywidgets|seaborn|pprint|warnings|logging)(\.|$)/;
const PURE_MODULES =
	/^(c?math|numpy|scipy|sympy|pandas|networkx|rustworkx|random|secrets|time|datetime|os|sys|json|fractions|itertools|collections|statistics|typing|tqdm)(\.|$)/;
/** What these hold builds circuits, so a name in them that is not read cannot be skipped. */
const CIRCUIT_MODULES = /^qiskit\.(circuit|extensions|qasm[23]|qpy|synthesis|converters)(\.|$)/;

function trustIn(path: string): Trust {
	return TOOL_MODULES.test(path) ? 'tool' : PURE_MODULES.test(path) ? 'pure' : 'foreign';
}

function membersOf(path: string): ReadonlyMap<string, Value> | undefined {
	return MODULES.get(path) ?? (/^qiskit(\.|$)/.test(path) ? QISKIT : undefined);
}

/** A module that has members of ours, or a part of Qiskit that is not read. */
class Module extends Builtin {
	constructor(readonly path: string) {
		super((args, run) => {
			if (!CIRCUIT_MODULES.test(path) || /\.dumps?$/.test(path))
				return run.call(new Unknown(path, trustIn(path)), args);
			if (run.doubt) return run.doubt;
			throw qiskitNotRead(path.slice(path.lastIndexOf('.') + 1));
		});
	}

	override attribute(name: string): Value {
		return importedValue(`${this.path}.${name}`);
	}
}

export function importedValue(path: string): Value {
	const dot = path.lastIndexOf('.');
	const member = dot < 0 ? undefined : membersOf(path.slice(0, dot))?.get(path.slice(dot + 1));
	if (member !== undefined) return member;
	if (
		MODULES.has(path) ||
		path === 'qiskit' ||
		CIRCUIT_MODULES.test(path) ||
		/^qiskit\.quantum_info$/.test(path)
	) {
		return new Module(path);
	}
	// `numpy.fill_diagonal` and `random.shuffle` change what they are given.
	const changes = /\.(shuffle|fill_diagonal|copyto|place|put\w*)$/.test(path);
	return new Unknown(path, changes ? 'foreign' : trustIn(path));
}

/** What `from module import *` brings, as far as it is known. */
export function publicNames(path: string): string[] {
	return [...(membersOf(path)?.keys() ?? [])];
}

const USUAL_IMPORTS = new Map(
	Object.entries({
		...Object.fromEntries(
			words('numpy math cmath copy itertools random time qiskit').map((name) => [name, name])
		),
		np: 'numpy',
		plt: 'matplotlib.pyplot',
		qi: 'qiskit.quantum_info',
		qasm2: 'qiskit.qasm2',
		qasm3: 'qiskit.qasm3',
		library: 'qiskit.circuit.library',
		expr: 'qiskit.circuit.classical.expr'
	})
);
const USUAL_TOOLS =
	/^(print|display|help|pprint|transpile|assemble|execute|generate_preset_pass_manager|job_monitor|least_busy|array_to_latex|circuit_drawer|plot_\w+|state_fidelity|partial_trace|(Basic)?Aer|IBMQ|\w*(Simulator|Sampler|Estimator)(V\d)?|DensityMatrix|SparsePauliOp|QiskitRuntimeService|Session|Fake\w+)$/;

const getattr = strict('object name', ([owner, name], run) =>
	attributeOf(owner, asText(name), run)
);

/** A builtin, or what a cell that lacks its imports means by the name. */
export function usualName(name: string): Value | undefined {
	const known =
		BUILTINS.get(name) ?? QISKIT.get(name) ?? (name === 'e' ? undefined : MATH.get(name));
	if (known !== undefined || name === 'getattr') return known ?? getattr;
	const path = USUAL_IMPORTS.get(name);
	return path
		? importedValue(path)
		: USUAL_TOOLS.test(name)
			? new Unknown(name, 'tool')
			: undefined;
}
