import type { ControlledGate, Gate } from './classes.ts';
import type { ControlOptions } from './gate-base.ts';
import type { Operation } from './operation.ts';
import type { AngleInput as Angle } from './parameter.ts';
import { wireList, type Wires } from './wires.ts';

/** Qiskit's one-word methods for the standard gates: angles first, then wires. */
export abstract class GateMethods {
	abstract append(operation: Operation, qubits: readonly Wires[], clbits?: readonly Wires[]): this;

	/** @internal */
	abstract standardGate(name: string, angles: readonly Angle[]): Gate;

	id(qubit: Wires): this {
		return this.addStandard('id', [], [qubit]);
	}

	x(qubit: Wires): this {
		return this.addStandard('x', [], [qubit]);
	}

	y(qubit: Wires): this {
		return this.addStandard('y', [], [qubit]);
	}

	z(qubit: Wires): this {
		return this.addStandard('z', [], [qubit]);
	}

	h(qubit: Wires): this {
		return this.addStandard('h', [], [qubit]);
	}

	s(qubit: Wires): this {
		return this.addStandard('s', [], [qubit]);
	}

	sdg(qubit: Wires): this {
		return this.addStandard('sdg', [], [qubit]);
	}

	t(qubit: Wires): this {
		return this.addStandard('t', [], [qubit]);
	}

	tdg(qubit: Wires): this {
		return this.addStandard('tdg', [], [qubit]);
	}

	sx(qubit: Wires): this {
		return this.addStandard('sx', [], [qubit]);
	}

	sxdg(qubit: Wires): this {
		return this.addStandard('sxdg', [], [qubit]);
	}

	p(lambda: Angle, qubit: Wires): this {
		return this.addStandard('p', [lambda], [qubit]);
	}

	rx(theta: Angle, qubit: Wires): this {
		return this.addStandard('rx', [theta], [qubit]);
	}

	ry(theta: Angle, qubit: Wires): this {
		return this.addStandard('ry', [theta], [qubit]);
	}

	rz(theta: Angle, qubit: Wires): this {
		return this.addStandard('rz', [theta], [qubit]);
	}

	r(theta: Angle, phi: Angle, qubit: Wires): this {
		return this.addStandard('r', [theta, phi], [qubit]);
	}

	u(theta: Angle, phi: Angle, lambda: Angle, qubit: Wires): this {
		return this.addStandard('u', [theta, phi, lambda], [qubit]);
	}

	u1(lambda: Angle, qubit: Wires): this {
		return this.addStandard('u1', [lambda], [qubit]);
	}

	u2(phi: Angle, lambda: Angle, qubit: Wires): this {
		return this.addStandard('u2', [phi, lambda], [qubit]);
	}

	u3(theta: Angle, phi: Angle, lambda: Angle, qubit: Wires): this {
		return this.addStandard('u3', [theta, phi, lambda], [qubit]);
	}

	cx(control: Wires, target: Wires, options?: ControlOptions): this {
		return this.addStandard('cx', [], [control, target], options);
	}

	cy(control: Wires, target: Wires, options?: ControlOptions): this {
		return this.addStandard('cy', [], [control, target], options);
	}

	cz(control: Wires, target: Wires, options?: ControlOptions): this {
		return this.addStandard('cz', [], [control, target], options);
	}

	ch(control: Wires, target: Wires, options?: ControlOptions): this {
		return this.addStandard('ch', [], [control, target], options);
	}

	cs(control: Wires, target: Wires, options?: ControlOptions): this {
		return this.addStandard('cs', [], [control, target], options);
	}

	csdg(control: Wires, target: Wires, options?: ControlOptions): this {
		return this.addStandard('csdg', [], [control, target], options);
	}

	csx(control: Wires, target: Wires, options?: ControlOptions): this {
		return this.addStandard('csx', [], [control, target], options);
	}

	cp(lambda: Angle, control: Wires, target: Wires, options?: ControlOptions): this {
		return this.addStandard('cp', [lambda], [control, target], options);
	}

	crx(theta: Angle, control: Wires, target: Wires, options?: ControlOptions): this {
		return this.addStandard('crx', [theta], [control, target], options);
	}

	cry(theta: Angle, control: Wires, target: Wires, options?: ControlOptions): this {
		return this.addStandard('cry', [theta], [control, target], options);
	}

	crz(theta: Angle, control: Wires, target: Wires, options?: ControlOptions): this {
		return this.addStandard('crz', [theta], [control, target], options);
	}

	cu(
		theta: Angle,
		phi: Angle,
		lambda: Angle,
		gamma: Angle,
		control: Wires,
		target: Wires,
		options?: ControlOptions
	): this {
		return this.addStandard('cu', [theta, phi, lambda, gamma], [control, target], options);
	}

	cu1(lambda: Angle, control: Wires, target: Wires, options?: ControlOptions): this {
		return this.addStandard('cu1', [lambda], [control, target], options);
	}

	cu3(
		theta: Angle,
		phi: Angle,
		lambda: Angle,
		control: Wires,
		target: Wires,
		options?: ControlOptions
	): this {
		return this.addStandard('cu3', [theta, phi, lambda], [control, target], options);
	}

	swap(first: Wires, second: Wires): this {
		return this.addStandard('swap', [], [first, second]);
	}

	iswap(first: Wires, second: Wires): this {
		return this.addStandard('iswap', [], [first, second]);
	}

	dcx(first: Wires, second: Wires): this {
		return this.addStandard('dcx', [], [first, second]);
	}

	ecr(first: Wires, second: Wires): this {
		return this.addStandard('ecr', [], [first, second]);
	}

	rxx(theta: Angle, first: Wires, second: Wires): this {
		return this.addStandard('rxx', [theta], [first, second]);
	}

	ryy(theta: Angle, first: Wires, second: Wires): this {
		return this.addStandard('ryy', [theta], [first, second]);
	}

	rzz(theta: Angle, first: Wires, second: Wires): this {
		return this.addStandard('rzz', [theta], [first, second]);
	}

	rzx(theta: Angle, first: Wires, second: Wires): this {
		return this.addStandard('rzx', [theta], [first, second]);
	}

	ccx(control1: Wires, control2: Wires, target: Wires, options?: ControlOptions): this {
		return this.addStandard('ccx', [], [control1, control2, target], options);
	}

	ccz(control1: Wires, control2: Wires, target: Wires, options?: ControlOptions): this {
		return this.addStandard('ccz', [], [control1, control2, target], options);
	}

	cswap(control: Wires, first: Wires, second: Wires, options?: ControlOptions): this {
		return this.addStandard('cswap', [], [control, first, second], options);
	}

	rccx(control1: Wires, control2: Wires, target: Wires): this {
		return this.addStandard('rccx', [], [control1, control2, target]);
	}

	rcccx(control1: Wires, control2: Wires, control3: Wires, target: Wires): this {
		return this.addStandard('rc3x', [], [control1, control2, control3, target]);
	}

	mcx(controls: Wires, target: number, options?: ControlOptions): this {
		return this.#addControlled('x', [], wireList(controls), target, options);
	}

	mcp(lambda: Angle, controls: Wires, target: number, options?: ControlOptions): this {
		return this.#addControlled('p', [lambda], wireList(controls), target, options);
	}

	mcrx(theta: Angle, controls: Wires, target: number, options?: ControlOptions): this {
		return this.#addControlled('rx', [theta], wireList(controls), target, options);
	}

	mcry(theta: Angle, controls: Wires, target: number, options?: ControlOptions): this {
		return this.#addControlled('ry', [theta], wireList(controls), target, options);
	}

	mcrz(theta: Angle, controls: Wires, target: number, options?: ControlOptions): this {
		return this.#addControlled('rz', [theta], wireList(controls), target, options);
	}

	/** @internal */
	addStandard(
		name: string,
		angles: readonly Angle[],
		wires: readonly Wires[],
		options?: ControlOptions
	): this {
		const gate = this.standardGate(name, angles);
		if (options === undefined || !gate.record?.controls) return this.append(gate, wires);
		const { baseGate, numCtrlQubits } = gate as ControlledGate;
		return this.append(baseGate.control(numCtrlQubits, options), wires);
	}

	#addControlled(
		name: string,
		angles: Angle[],
		controls: readonly number[],
		target: number,
		options?: ControlOptions
	): this {
		return this.append(this.standardGate(name, angles).control(controls.length, options), [
			...controls,
			target
		]);
	}
}
