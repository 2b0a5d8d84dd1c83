import { Gate } from '../../circuit/model.ts';
import type { CompileSettings } from '../options.ts';
import type { PassStep } from './program.ts';

/** The standard gates that are the same either way up. */
const SYMMETRIC = new Set(['cz', 'cp', 'cu1', 'cs', 'csdg', 'swap', 'iswap', 'rxx', 'ryy', 'rzz']);

/** Whether a gate from `a` to `b`, on their link, should be turned round. */
export function isBackwards(
	[a, b]: readonly number[],
	{ graph, naturalDirection }: CompileSettings
): boolean {
	if (graph.isUniform) return false;
	return naturalDirection === false ? !graph.allows(a, b) : graph.preference(a, b) < 0;
}

/** Whether the device has the links for a step, just as it stands. */
export function isPlaced({ operation, qubits }: PassStep, settings: CompileSettings): boolean {
	if (qubits.length < 2 || !(operation instanceof Gate)) return true;
	if (qubits.length > 2) return settings.device.couplingMap === null;
	return settings.graph.isDirect(qubits[0], qubits[1]) && !isBackwards(qubits, settings);
}

/** The step as the device can run it, turned round if need be; undefined if it must be rewritten. */
export function asNative(step: PassStep, settings: CompileSettings): PassStep | undefined {
	if (!settings.basis.includes(step.operation)) return undefined;
	if (isPlaced(step, settings)) return step;
	const turned = { ...step, qubits: [...step.qubits].reverse() };
	return SYMMETRIC.has(step.operation.name) && isPlaced(turned, settings) ? turned : undefined;
}
