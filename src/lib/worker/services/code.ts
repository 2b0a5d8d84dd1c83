import { documentToCircuit } from '../../circuit/document/to-circuit.ts';
import type { CircuitDocument } from '../../circuit/document/types.ts';
import { isMeasurement } from '../../circuit/operations/kinds.ts';
import type { LevelTerms } from '../../course/grading/typed-answer.ts';
import { QuantumError } from '../../errors.ts';
import { Names } from '../../formats/export/names.ts';
import { readQasm } from '../../formats/qasm/reader.ts';
import { qasm3Writer } from '../../formats/qasm/write/qasm3.ts';
import type { Notice } from '../../formats/reader.ts';
import { codeFor, redraw, type CodeLanguage, type Notation } from '../../formats/redraw.ts';
import { savableDocument } from '../../formats/savable.ts';
import { decodeText } from '../../formats/text/decode.ts';
import { tr } from '../../language/translate.ts';

const DECLARATIONS: Record<CodeLanguage, (name: string) => string> = {
	// eslint-disable-next-line language/no-bare-text -- generated code
	qasm: (name) => `input float ${name};\n`,
	qiskit: (name) => `${new Names([]).ascii(name, 'angle')} = Parameter("${name}")\n`
};

async function notationOf(language: CodeLanguage): Promise<Notation> {
	if (language === 'qasm') return { read: readQasm, write: qasm3Writer.write };
	const [{ readQiskit }, { qiskitWriter }] = await Promise.all([
		import('../../formats/python/reader.ts'),
		import('../../formats/python/qiskit.ts')
	]);
	return {
		read: (text) => readQiskit({ text }),
		// The canvas is the drawing, and whatever is typed at the end should be part of the circuit.
		write: (subject) => qiskitWriter.write(subject).replace(/\nprint\(circuit\)\n$/, '')
	};
}

/**
 * `before` is the circuit whose code was edited. A text that is drawn already needs only its
 * notices: a long circuit is slow to send back.
 */
export async function readCode(
	{ text, isDrawn, language = 'qasm' }: { text: string; isDrawn: boolean; language?: CodeLanguage },
	before?: CircuitDocument,
	level?: LevelTerms
): Promise<{ document?: CircuitDocument; notices: readonly Notice[] }> {
	const notation = await notationOf(language);
	const { circuit, notices, name, others = [] } = notation.read(decodeText(text));
	if (circuit.numQubits === 0) {
		throw new QuantumError(
			'invalid-circuit',
			tr('There are no qubits yet. Declare some, as in “qubit[2] q;”.')
		);
	}
	const all = others.length > 0 ? [...notices, whichIsDrawn(name)] : notices;
	if (isDrawn) return { notices: all };
	const read = savableDocument(circuit);
	const document = before ? redraw(read, before, notation) : read;
	if (!level || document === before) return { document, notices: all };
	const { typedAnswer } = await import('../../course/grading/typed-answer.ts');
	return { document: typedAnswer(level, document), notices: all };
}

function whichIsDrawn(name?: string): Notice {
	const message = name
		? tr('Of this program’s circuits, the canvas shows “{name}”, the last one changed.', { name })
		: tr('Of this program’s circuits, the canvas shows the last one changed.');
	return { message };
}

/** A level's code has the bits and free angles that its answer may need, used or not. */
export async function writeCode(
	document: CircuitDocument,
	language: CodeLanguage,
	level?: LevelTerms
): Promise<string> {
	const notation = await notationOf(language);
	if (!level) return codeFor(document, notation);
	const wanted = level.toolbox.some((gate) => isMeasurement(gate)) ? document.numQubits : 0;
	const numClbits = Math.max(document.numClbits, wanted);
	const used = documentToCircuit(document).parameters.map(({ name }) => name);
	const declarations = Object.keys(level.start.parameters ?? {})
		.filter((name) => !used.includes(name))
		.map((name) => DECLARATIONS[language](name));
	return codeFor({ ...document, numClbits }, notation) + declarations.join('');
}
