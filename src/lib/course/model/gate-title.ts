import { customGateOf } from '../../circuit/document/custom-gates.ts';
import type { CircuitDocument } from '../../circuit/document/types.ts';
import { findOperation } from '../../circuit/operations/table.ts';
import { trStored } from '../../language/translate.ts';

/** What the toolbox calls a gate: `CNOT` for `cx`. */
export function gateTitle(gate: string, document: Pick<CircuitDocument, 'customGates'>): string {
	const title = findOperation(gate)?.title;
	return customGateOf(gate, document.customGates)?.label ?? (title ? trStored(title) : gate);
}
