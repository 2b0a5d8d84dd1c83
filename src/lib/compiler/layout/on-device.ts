// Which of a device's qubits the input's qubits use.
import { findGate } from '../../circuit/gates/standard.ts';
import { Circuit } from '../../circuit/model.ts';
import { QuantumError } from '../../errors.ts';
import { range } from '../../math/bits.ts';
import { seededRandom, shuffled } from '../../math/random.ts';
import { lowest } from '../../synthesis/subsets.ts';
import { Basis } from '../basis/basis.ts';
import type { CouplingMap } from '../devices/description.ts';
import { LinkGraph } from '../devices/link-graph.ts';
import { Target } from '../devices/target.ts';
import { inBasis } from '../gate-sets/in-basis.ts';
import { orRefusal, type Task } from '../gate-sets/task.ts';
import type { CompileSettings } from '../options.ts';
import { splitFinalMeasurements } from '../passes/route.ts';
import { compileWith } from '../passes/run.ts';
import { findPlugin } from '../plugins/registry.ts';
import { alongChains, growRegion, neighboursIn, type Region } from './region.ts';
import { isPair, routeFrom, type Routing } from './sabre.ts';

/** Placements to try, and the pairs times qubits that all tries together may route. */
const TRIES = { fast: 16, best: 64 };
const WORK_PER_TRY = 5000;

/** Routing backwards from where the qubits ended gives a better place to start. */
const ROUNDS = 3;

/** The task's circuit, on qubits 0, 1, … or, with a free layout, wherever it comes out cheapest. */
export function onDevice(task: Task, numQubits: number, settings: CompileSettings): Circuit {
	if (settings.layout === 'fixed') return inPlace(task, settings);
	const { onProgress, device } = settings;
	const links = device.couplingMap;
	const upTo = (from: number, to: number): CompileSettings => ({
		...settings,
		onProgress: (share) => onProgress?.(from + share * (to - from))
	});
	const fixed = orRefusal('invalid-coupling-map', () => inPlace(task, upTo(0, links ? 0.5 : 1)));
	const candidates: Circuit[] = [];
	if (fixed instanceof Circuit) {
		fixed.metadata.layout = { initial: range(numQubits), final: range(numQubits) };
		candidates.push(fixed);
	}
	if (links) {
		const quiet = { ...upTo(0.5, 1), onTrace: undefined };
		const moved = orRefusal('invalid-basis', () => placedFreely(task, numQubits, links, quiet));
		if (moved instanceof Circuit) candidates.push(moved);
	}
	if (candidates.length === 0) throw fixed;
	const graph = wholeGraph(device);
	const best = lowest(candidates, ({ instructions }) =>
		settings.objective === 'gates'
			? instructions.length
			: instructions.filter(isPair).reduce((sum, { qubits: [a, b] }) => sum + graph.cost(a, b), 0)
	);
	// Not every placement was searched.
	if (best.metadata.optimal) best.metadata.optimal = best.instructions.length === 0;
	return best;
}

/** Spare qubits widen the result, so they are used only where the input's own are not joined. */
function inPlace(task: Task, settings: CompileSettings): Circuit {
	const narrow = orRefusal('invalid-coupling-map', () => inBasis(task, settings));
	if (!(narrow instanceof QuantumError)) return narrow;
	const graph = wholeGraph(settings.device);
	if (graph.numQubits <= settings.graph.numQubits) throw narrow;
	return inBasis(task, { ...settings, graph });
}

function wholeGraph(device: Target): LinkGraph {
	const reached = new Target({ couplingMap: device.couplingMap }).numQubits;
	return new LinkGraph(device, reached);
}

/** Compiled with every pair linked, then placed and routed; undefined if no part is large enough. */
function placedFreely(
	task: Task,
	numQubits: number,
	links: CouplingMap,
	settings: CompileSettings
): Circuit | undefined {
	const { device, basis } = settings;
	const narrow = device.basisGates.filter((name) => (findGate(name)?.qubits ?? 1) <= 2);
	// Swaps merge best with CNOTs.
	const wantsCnots = basis.isComplete && settings.objective === 'cnots';
	const unlinked = new Target({
		basisGates: [...new Set([...narrow, ...(wantsCnots ? ['cx'] : [])])]
	});
	const logical = inBasis(task, {
		...settings,
		device: unlinked,
		basis: new Basis(unlinked.basisGates),
		graph: new LinkGraph(unlinked, numQubits),
		pulseOptimize: false
	});
	const { early, late } = splitFinalMeasurements(logical.instructions);
	const found = bestRouting(early, numQubits, links, settings);
	if (!found) return undefined;
	const { region, routing } = found;
	const onWires = (places: readonly number[]): number[] => places.map((at) => region.wires[at]);
	const layout = { initial: onWires(routing.initial), final: onWires(routing.final) };
	const { numClbits, name, globalPhase } = logical;
	const placed = new Circuit(Math.max(...region.wires) + 1, numClbits, { name, globalPhase });
	for (const { operation, qubits, clbits } of routing.steps)
		placed.append(operation, onWires(qubits), clbits);
	for (const { operation, qubits, clbits } of late)
		placed.append(operation, [layout.final[qubits[0]]], clbits);
	const result = inBasis(
		{ build: (attempt) => compileWith(placed, attempt, 'written'), goal: () => undefined },
		{
			...settings,
			graph: new LinkGraph(device, placed.numQubits),
			plugin: findPlugin('default'),
			onProgress: () => settings.onProgress?.(1)
		}
	);
	result.metadata = { ...logical.metadata, ...result.metadata, layout };
	return result;
}

function bestRouting(
	steps: Routing['steps'],
	numQubits: number,
	links: CouplingMap,
	{ device, effort, seed, onProgress }: CompileSettings
): { region: Region; routing: Routing } | undefined {
	const [graph, random] = [wholeGraph(device), seededRandom(seed ?? 0)];
	const pairs = steps.filter(isPair);
	const backwards = [...pairs].reverse();
	const chained = alongChains(
		neighboursIn(
			pairs.map(({ qubits }) => qubits),
			numQubits
		)
	);
	const share = Math.min(1, WORK_PER_TRY / (pairs.length * numQubits));
	let best: { region: Region; routing: Routing; score: number } | undefined;
	for (const attempt of range(Math.ceil(TRIES[effort] * share))) {
		const seeds = range(graph.numQubits);
		const region = growRegion(
			numQubits,
			attempt ? shuffled(random, seeds) : seeds,
			links,
			graph,
			random
		);
		if (!region) return undefined;
		const costs = region.neighbours.flatMap((others, at) =>
			others.map((other) => graph.cost(region.wires[at], region.wires[other]))
		);
		const linkCost = costs.reduce((sum, cost) => sum + cost / costs.length, 0);
		let start: readonly number[] =
			attempt % 4
				? shuffled(random, range(numQubits))
				: range(numQubits).map((q) => chained.indexOf(q));
		for (let round = 0; round < ROUNDS; round++) {
			const routing = routeFrom(start, steps, region, random);
			const score = (pairs.length + routing.cost) * linkCost;
			if (!best || score < best.score) best = { region, routing, score };
			start = routeFrom(routing.final, backwards, region, random).final;
		}
		onProgress?.(1);
	}
	return best;
}
