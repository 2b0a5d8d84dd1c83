export { readCircuit } from './read-circuit.ts';
export type { Notice, ReadOptions } from './reader.ts';
export type { TextSource } from './text/decode.ts';
export { readMatrix, readState } from './typed/read.ts';
export { writeCircuit, type CircuitFormat } from './write-circuit.ts';
