"""Does jobs in real Qiskit and Cirq. Reads a JSON list of jobs, and prints a JSON list of results."""
import contextlib
import io
import json
import sys
import time
import traceback
from collections import Counter

import cirq
import numpy as np
import qiskit
import qiskit_aer
from qiskit import QuantumCircuit, qasm2, qasm3, transpile
from qiskit.circuit.random import random_circuit
from qiskit.quantum_info import Operator
from qiskit_aer import AerSimulator, noise


def as_pairs(array):
    return np.stack([array.real, array.imag], axis=-1).tolist()


def from_pairs(pairs):
    return np.array(pairs) @ [1, 1j]


def load(format, code):
    if format == "qasm2":
        return qasm2.loads(code)
    if format == "qasm3":
        return qasm3.loads(code)
    if format == "qasm3-experimental":
        return qasm3.loads_experimental(code)
    names = {}
    with contextlib.redirect_stdout(io.StringIO()):
        exec(code, names)
    return names["circuit"]


def matrix(format, code, values):
    circuit = load(format, code)
    if format == "cirq":
        bound = cirq.resolve_parameters(circuit, values)
        return as_pairs(bound.unitary(qubit_order=sorted(bound.all_qubits(), reverse=True)))
    return as_pairs(Operator(circuit.assign_parameters(values, strict=False)).data)


def counts(format, code, bits, shots):
    """Keys are written with bit 0 last."""
    circuit = load(format, code)
    if format == "cirq":
        records = cirq.Simulator(seed=1).run(circuit, repetitions=shots).records
        last = [records.get(f"c{bit}", np.zeros((shots, 1, 1), int))[:, -1, 0] for bit in range(bits)]
        return Counter("".join(str(int(bit)) for bit in shot[::-1]) for shot in zip(*last))
    simulator = AerSimulator(seed_simulator=1)
    compiled = transpile(circuit, simulator, optimization_level=0)
    found = simulator.run(compiled, shots=shots).result().get_counts()
    # The OpenQASM 3 importer adds a register for each slice that is tested, to the left of the others.
    totals = Counter()
    for key, count in found.items():
        totals[key.replace(" ", "")[-bits:]] += count
    return totals


def density(format, code):
    circuit = load(format, code)
    if format == "cirq":
        order = sorted(circuit.all_qubits(), reverse=True)
        simulator = cirq.DensityMatrixSimulator(dtype=np.complex128)
        return as_pairs(simulator.simulate(circuit, qubit_order=order).final_density_matrix)
    simulator = AerSimulator(method="density_matrix")
    compiled = transpile(circuit, simulator, optimization_level=0)
    compiled.save_density_matrix()
    return as_pairs(simulator.run(compiled).result().data()["density_matrix"].data)


def timed_density(code, relaxation, depolarizing):
    """Aer's least CPU time on one thread, with and without its fusion, and its matrix's first rows."""
    circuit = qasm2.loads(code, custom_instructions=qasm2.LEGACY_CUSTOM_INSTRUCTIONS)
    circuit.save_density_matrix()
    model = noise.NoiseModel()
    model.add_all_qubit_quantum_error(noise.thermal_relaxation_error(*relaxation), ["u", "u3"])
    model.add_all_qubit_quantum_error(noise.depolarizing_error(depolarizing, 2), ["cx"])
    times = []
    for fusion in [True, False] * 2:
        simulator = AerSimulator(
            method="density_matrix", noise_model=model, max_parallel_threads=1, fusion_enable=fusion
        )
        start = time.process_time()
        result = simulator.run(circuit, shots=1).result()
        times.append(1000 * (time.process_time() - start))
    rows = as_pairs(result.data()["density_matrix"].data[:8])
    return {"ms": min(times), "rows": rows, "version": qiskit_aer.__version__}


def loadtxt(text):
    file = io.TextIOWrapper(io.BytesIO(text.encode()), encoding="ascii")
    return as_pairs(np.loadtxt(file, delimiter=",", dtype=complex))


def qiskit_qasm(seed):
    """A random circuit of Qiskit's own, as it writes it."""
    circuit = random_circuit(4, 6, max_operands=4, seed=seed)
    texts = {"qasm2": qasm2.dumps(circuit), "qasm3": qasm3.dumps(circuit)}
    return {"texts": texts, "matrix": as_pairs(Operator(circuit).data)}


def qiskit_cnots(entries):
    """For a matrix or a state, at Qiskit's highest optimization level."""
    target = from_pairs(entries)
    circuit = QuantumCircuit(len(target).bit_length() - 1)
    add = circuit.unitary if target.ndim == 2 else circuit.prepare_state
    add(target, circuit.qubits)
    compiled = transpile(circuit, basis_gates=["u", "cx"], optimization_level=3, seed_transpiler=1)
    return compiled.count_ops().get("cx", 0)


def versions():
    return {"qiskit": qiskit.__version__, "cirq": cirq.__version__}


TASKS = {
    task.__name__: task
    for task in (matrix, counts, density, timed_density, loadtxt, qiskit_qasm, qiskit_cnots, versions)
}


def attempt(task, **arguments):
    try:
        return {"value": TASKS[task](**arguments)}
    except Exception:
        return {"failure": traceback.format_exc() + arguments.get("code", "")}


json.dump([attempt(**job) for job in json.load(sys.stdin)], sys.stdout)
