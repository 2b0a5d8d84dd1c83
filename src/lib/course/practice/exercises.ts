import { listed, tr, trn } from '../../language/translate.ts';
import { range } from '../../math/bits.ts';
import { formatState } from '../../math/notation.ts';
import { pick, shuffled } from '../../math/random.ts';
import type { Random } from '../../math/random.ts';
import { moveLabel } from '../coach/words/labels.ts';
import { outputOf, stepsOf } from '../grading/run.ts';
import type { LevelSpec } from '../model/define-level.ts';
import { gateTitle } from '../model/gate-title.ts';
import type { Amplitudes } from '../model/goal.ts';
import { matchCircuit } from '../model/goal-builders.ts';
import { basisState, ket } from '../model/kets.ts';
import type { Move } from '../model/moves.ts';
import type { Recipe } from './recipes.ts';
import type { Skill } from './skills.ts';
import { anySlip, SLIPS } from './slips.ts';
import type { PracticeTopic } from './topics.ts';
import { Workshop } from './workshop.ts';

type DrawnParts = Pick<
	LevelSpec,
	'task' | 'formula' | 'hints' | 'takeaway' | 'goal' | 'toolbox' | 'solution' | 'start' | 'rules'
>;
type Maker = (random: Random, recipe: Recipe, skill: Skill) => DrawnParts;

/** Amplitudes of a few exact gates are either this near to a value, or far from it. */
const ROUNDING = 1e-9;

function outputFor(moves: readonly Move[], input: Amplitudes): Amplitudes {
	return outputOf(stepsOf(moves, { numQubits: Math.log2(input.length) }), input);
}

function buildingHints(solution: readonly Move[]): string[] {
	const titles = [...new Set(solution.map(({ gate }) => gateTitle(gate, {})))].sort();
	const enough = trn(
		solution.length,
		'It can be done in {n} gate, using only {gates}.',
		'It can be done in {n} gates, using only {gates}.',
		{ gates: listed(titles) }
	);
	return solution.length > 1
		? [enough, tr('One way begins with {gate}.', { gate: moveLabel({}, solution[0]) })]
		: [enough];
}

/** Adds H to a toolbox that has no other way from a basis state to a superposition. */
function withSuperpositions(recipe: Recipe, skill: Skill): Recipe {
	return skill === 'angles'
		? recipe
		: { ...recipe, toolbox: [...new Set(['h', ...recipe.toolbox])] };
}

const gate: Maker = (random, recipe, skill) => {
	const solution = new Workshop(recipe).draw(random);
	const product = solution.map((move) => gateTitle(move.gate, {})).reverse();
	const asProduct = skill === 'order' && solution.length === 2;
	return {
		task: asProduct
			? tr('Build this product of matrices, so that every row of the table matches.')
			: tr('Build a circuit in which every row of the table matches.'),
		...(asProduct && { formula: `U = ${product.join(' · ')}` }),
		hints: buildingHints(solution),
		takeaway: tr('Matching every row, phases included, means matching on every superposition too.'),
		goal: matchCircuit(recipe.numQubits, solution),
		toolbox: recipe.toolbox,
		solution
	};
};

const state: Maker = (random, plain, skill) => {
	const recipe = withSuperpositions(plain, skill);
	const input = basisState(0, recipe.numQubits);
	const solution = new Workshop(recipe, input).draw(random);
	const output = outputFor(solution, input);
	return {
		task: tr('Turn {input} into this state.', { input: formatState(input, 'q0-first') }),
		formula: formatState(output, 'q0-first'),
		hints: buildingHints(solution),
		takeaway: tr(
			'Get the sizes of the amplitudes right first. Phase gates then mend the rest without moving them.'
		),
		goal: { kind: 'state', cases: [{ input, output }] },
		toolbox: recipe.toolbox,
		solution
	};
};

const repair: Maker = (random, recipe, skill) => {
	const workshop = new Workshop({ ...recipe, length: recipe.length + 1 });
	const solution = workshop.draw(random);
	const [start] = [SLIPS[skill], anySlip]
		.flatMap((slips) => shuffled(random, slips(solution, workshop.pool)))
		.filter((moves) => !workshop.actAlike(moves, solution));
	const slipped = start.findIndex((move, at) => move !== solution[at]);
	return {
		task: tr('This circuit has one slip in it. Mend it, so that every row matches.'),
		hints: [
			tr('Tap a row that does not match, and follow it through the circuit one step at a time.'),
			tr('Look closely at {gate}.', { gate: moveLabel({}, start[slipped]) })
		],
		takeaway: tr(
			'One wrong row, followed a step at a time, says more than the whole table at a glance.'
		),
		goal: matchCircuit(recipe.numQubits, solution),
		toolbox: recipe.toolbox,
		start,
		solution
	};
};

const shorten: Maker = (random, recipe) => {
	const workshop = new Workshop({ ...recipe, length: Math.max(2, recipe.length) });
	const solution = workshop.draw(random);
	const padded = shuffled(random, range(solution.length)).slice(0, Math.max(1, recipe.length - 1));
	return {
		task: trn(
			solution.length,
			'This circuit is right, but too long. Do the same with {n} gate.',
			'This circuit is right, but too long. Do the same with {n} gates.'
		),
		hints: [
			tr(
				'Look for gates that undo each other or add up to one, also with another gate between them.'
			),
			...buildingHints(solution)
		],
		takeaway: tr(
			'Every gate on a real machine adds a little error, so a shorter circuit is a better one.'
		),
		goal: matchCircuit(recipe.numQubits, solution),
		toolbox: recipe.toolbox,
		rules: { maxGates: solution.length },
		start: solution.flatMap((move, at) =>
			padded.includes(at) ? workshop.padded(random, move) : [move]
		),
		solution
	};
};

/** Whether the prediction form can say it: amplitudes of one size, times 1, −1, i or −i. */
function fitsTheForm(output: Amplitudes): boolean {
	const parts = output
		.flat()
		.map(Math.abs)
		.filter((size) => size > ROUNDING);
	const onAxes = output.every(([re, im]) => Math.abs(re * im) < ROUNDING);
	return onAxes && parts.every((size) => Math.abs(size - parts[0]) < ROUNDING);
}

const predict: Maker = (random, plain, skill) => {
	const recipe = skill === 'wires' ? plain : withSuperpositions(plain, skill);
	const letters = skill === 'phases' ? ['+', '-', '1'] : ['0', '1'];
	const input = ket(
		range(recipe.numQubits)
			.map(() => pick(random, letters))
			.join('')
	);
	// One input has few states to reach, so each gate is only asked to change the state it meets.
	const onInput = new Workshop(recipe, input);
	const changesAndFits = (moves: Move[]): boolean =>
		fitsTheForm(outputFor(moves, input)) && !onInput.actAlike(moves, moves.slice(0, -1));
	const solution = new Workshop(recipe).draw(random, changesAndFits);
	const halfway = formatState(outputFor(solution.slice(0, 1), input), 'q0-first');
	return {
		task: tr('Work out what this circuit makes of the input.'),
		hints: [
			tr('Take one gate at a time, and apply it to each part of the state by itself.'),
			...(solution.length > 1
				? [
						tr('After {gate}, the state is {state}.', {
							gate: moveLabel({}, solution[0]),
							state: halfway
						})
					]
				: [])
		],
		takeaway: tr('A gate acts on each part of a superposition separately, and the results add up.'),
		goal: { kind: 'predict', inputs: [input] },
		toolbox: [],
		solution
	};
};

export const MAKERS: Readonly<Record<PracticeTopic, Maker>> = {
	gate,
	state,
	repair,
	shorten,
	predict
};
