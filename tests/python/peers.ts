import { execFileSync, spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** A Python that has qiskit, qiskit-aer and cirq-core. */
export const python = process.env.GATEWRIGHT_PYTHON;

/** `qasm3.loads` needs qiskit-qasm3-import, which is on PyPI but not on conda-forge. */
export function hasQasm3Importer() {
	const probe = 'import importlib.util as u, sys; sys.exit(not u.find_spec("qiskit_qasm3_import"))';
	return python !== undefined && spawnSync(python, ['-c', probe]).status === 0;
}

const SCRIPT = fileURLToPath(new URL('peers.py', import.meta.url));

/** Runs one task of `peers.py` on each set of arguments, in one process, since it starts slowly. */
export function inPython(task: string, jobs: object[]) {
	if (!python) throw new Error('Set GATEWRIGHT_PYTHON to a Python with Qiskit, Aer and Cirq.');
	const input = JSON.stringify(jobs.map((job) => ({ task, ...job })));
	const output = execFileSync(python, [SCRIPT], { input, encoding: 'utf8', maxBuffer: 2 ** 28 });
	return JSON.parse(output).map(({ value, failure }) => {
		if (failure) throw new Error(failure);
		return value;
	});
}
