import type { Circuit } from '../../circuit/model.ts';
import type { Stage } from '../../synthesis/stage.ts';
import type { CompileSettings } from '../options.ts';
import { countPairs } from '../passes/program.ts';
import { numericalPlugin } from './numerical.ts';
import { findPlugin } from './registry.ts';

interface Candidate {
	circuit: Circuit;
	stages: Stage[];
	pairs: number;
}

/** The default takes about this share of the time of both. */
const DEFAULT_SHARE = 0.05;

/**
 * Builds a circuit and, if it was fitted, falls back on the default's where that has fewer two-qubit
 * gates. Only finished circuits can be compared: routing and merging may favour either.
 */
export function neverWorse(
	settings: CompileSettings,
	build: (settings: CompileSettings) => Circuit
): Circuit {
	if (settings.plugin.plugin !== numericalPlugin) return build(settings);
	const attempt = (plugin: CompileSettings['plugin'], from: number, to: number): Candidate => {
		const stages: Stage[] = [];
		const circuit = build({
			...settings,
			plugin,
			onTrace: (stage) => stages.push(stage),
			onProgress: (share) => settings.onProgress?.(from + share * (to - from))
		});
		return { circuit, stages, pairs: countPairs(circuit.instructions) };
	};
	const exact = attempt(findPlugin('default'), 0, DEFAULT_SHARE);
	if (exact.stages.length === 0) {
		// There was no matrix in it to fit.
		settings.onProgress?.(1);
		return exact.circuit;
	}
	const fitted = attempt(settings.plugin, DEFAULT_SHARE, 1);
	const { circuit, stages } = fitted.pairs <= exact.pairs ? fitted : exact;
	for (const stage of stages) settings.onTrace?.(stage);
	return circuit;
}
