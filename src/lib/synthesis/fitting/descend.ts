import { range } from '../../math/bits.ts';
import type { Matrix } from '../../math/matrix.ts';
import {
	countEquations,
	countParameters,
	fillJacobian,
	multiplyOut,
	residualOf,
	stepped
} from './linearize.ts';
import { dot, NormalEquations } from './normal-equations.ts';
import type { Template } from './template.ts';

/** A template with its angles, and how near it is to the target. */
export interface TemplateFit {
	template: Template;
	product: Matrix;
	/** The sum of the squared differences. */
	cost: number;
	/** The largest difference in any entry. */
	error: number;
}

export interface DescentGoal {
	/** A unitary, or a state as one column. */
	target: Matrix;
	/** The error at which a fit is done. */
	tolerance: number;
	/** Told of the arithmetic done, in multiplications. */
	spend: (work: number) => void;
}

/** A descent is given up when this many steps take off less than the share below. */
export interface Patience {
	steps: number;
	leastGain: number;
}

const MAX_STEPS = 2000;

/** Beside entries of J·Jᵀ near 1, less damping than this is lost to rounding. */
const LEAST_DAMPING = 1e-14;

/** What a step costs besides its matrix products, for each gate, in multiplications. */
const OVERHEAD_PER_GATE = 4000;

/** Levenberg-Marquardt from the template's angles, with Nielsen's rule for the damping. */
export function descend(
	start: Template,
	{ target, tolerance, spend }: DescentGoal,
	patience: Patience
): TemplateFit {
	const [parameters, equations] = [countParameters(start), countEquations(target)];
	const work =
		parameters ** 2 * (equations / 2 + parameters / 6) +
		start.gates.length * (OVERHEAD_PER_GATE + target.rows ** 2 * (2 * target.columns + 20));
	const system = new NormalEquations(parameters, equations);
	const costs: number[] = [];
	let fit = measure(start, target);
	let gradient: Float64Array | undefined;
	let [damping, growth] = [Math.sqrt(fit.cost), 2];
	while (fit.error > tolerance && costs.push(fit.cost) < MAX_STEPS) {
		if (fit.cost > (1 - patience.leastGain) * (costs.at(-1 - patience.steps) ?? Infinity)) break;
		spend(work);
		if (!gradient) {
			fillJacobian(system.jacobian, fit.template, target);
			system.update();
			gradient = system.gradient(residualOf(fit.product, target));
		}
		const step = system.solve(gradient, damping);
		const next = step && measure(stepped(fit.template, step), target);
		if (!next || !(next.cost < fit.cost)) {
			damping *= growth;
			growth *= 2;
			continue;
		}
		const promised =
			dot(step, 0, gradient, 0, parameters) + damping * dot(step, 0, step, 0, parameters);
		const trust = (fit.cost - next.cost) / promised;
		damping = Math.max(LEAST_DAMPING, damping * Math.max(1 / 3, 1 - (2 * trust - 1) ** 3));
		[fit, gradient, growth] = [next, undefined, 2];
	}
	return fit;
}

function measure(template: Template, target: Matrix): TemplateFit {
	const product = multiplyOut(template);
	const made =
		target.columns === product.columns ? product : product.select(range(target.rows), [0]);
	let cost = 0;
	for (let at = 0; at < made.data.length; at++) cost += (made.data[at] - target.data[at]) ** 2;
	return { template, product, cost, error: made.distance(target) };
}
