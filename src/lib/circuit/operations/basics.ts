// In the app's pages this module is replaced by plain data (scripts/operation-basics.ts), so that
// drawing and checking a circuit loads no matrices. Keep it to this one function.
import type { OperationKind, RecordBasics } from './record.ts';
import { findOperation } from './table.ts';

export type OperationBasics = Omit<RecordBasics, 'help'> & { readonly kind: OperationKind };

export function findBasics(name: string): OperationBasics | undefined {
	return findOperation(name);
}
