import { circuitToDocument } from '../circuit/document/from-circuit.ts';
import { Circuit } from '../circuit/model.ts';
import { QuantumError } from '../errors.ts';
import { tr } from '../language/translate.ts';
import { quantikzWriter } from './figures/quantikz.ts';
import { svgWriter } from './figures/svg.ts';
import { ownFileWriter } from './own-file.ts';
import { cirqWriter } from './python/cirq.ts';
import { qiskitWriter } from './python/qiskit.ts';
import { qasm2Writer } from './qasm/write/qasm2.ts';
import { qasm3Writer } from './qasm/write/qasm3.ts';
import { quirkWriter } from './quirk/writer.ts';
import { quoted } from './text/position.ts';
import type { CircuitWriter } from './writer.ts';

export type CircuitFormat =
	'qasm3' | 'qasm2' | 'qiskit' | 'cirq' | 'quirk' | 'svg' | 'quantikz' | 'json';

/** In the order in which the app offers them. */
export const WRITERS: Record<CircuitFormat, CircuitWriter> = {
	qasm3: qasm3Writer,
	qasm2: qasm2Writer,
	qiskit: qiskitWriter,
	cirq: cirqWriter,
	quirk: quirkWriter,
	svg: svgWriter,
	quantikz: quantikzWriter,
	json: ownFileWriter
};

/** The circuit as text. What the format cannot express is refused as `unsupported`. */
export function writeCircuit(circuit: Circuit, format: CircuitFormat): string {
	if (!(circuit instanceof Circuit)) {
		throw new QuantumError('invalid-circuit', tr('Expected a Circuit to write.'));
	}
	if (!Object.hasOwn(WRITERS, format)) {
		const known = Object.keys(WRITERS).join(', ');
		throw new QuantumError(
			'unknown-format',
			tr('There is no format {format}. Use one of {known}.', {
				format: quoted(String(format)),
				known
			})
		);
	}
	return WRITERS[format].write({
		circuit,
		name: circuit.name === new Circuit(0).name ? undefined : circuit.name,
		get document() {
			return circuitToDocument(circuit);
		}
	});
}
