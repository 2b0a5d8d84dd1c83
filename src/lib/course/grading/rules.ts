import { linksAllow } from '../../circuit/document/edit-rules.ts';
import type { CircuitDocument } from '../../circuit/document/types.ts';
import { findGate } from '../../circuit/gates/standard.ts';
import { isIrreversible, isPassive } from '../../circuit/operations/kinds.ts';
import { tr, trn } from '../../language/translate.ts';
import { recordOf } from '../goals/kinds.ts';
import { costOf } from '../model/cost.ts';
import { gateTitle } from '../model/gate-title.ts';
import type { Level, Rules } from '../model/level.ts';
import type { Move } from '../model/moves.ts';
import { listLinks, listWires, widthMismatch } from '../model/rule-sentences.ts';
import { matchLocked, ownMoves, shareAWire } from './locked.ts';
import { MAX_MEASUREMENTS } from './run.ts';
import { anglesOf, fitsWires, isModified } from './setting.ts';
import type { LevelTerms } from './typed-answer.ts';
import type { BrokenRule } from './verdict.ts';

function angleFault(gate: string, { parameters = {} }: CircuitDocument): string {
	const names = Object.keys(parameters).join(', ');
	return names
		? tr('The angle of {gate} must be a number, or use only {names}.', { gate, names })
		: tr('The angle of {gate} must be a number.', { gate });
}

function linkFault(gate: string, path: string, links: NonNullable<Rules['links']>): string {
	if (links.length === 0) {
		return tr('{gate} cannot run {path} here. No wires are linked.', { gate, path });
	}
	const values = { gate, path, links: listLinks(links) };
	return tr('{gate} cannot run {path} here. The links are: {links}.', values);
}

/** Why the student may not place this gate anywhere in the level; undefined when they may. */
export function faultOf({ toolbox, rules, start }: LevelTerms, move: Move): BrokenRule | undefined {
	const gate = gateTitle(move.gate, start);
	const subject = gate;
	if (!toolbox.includes(move.gate)) {
		const message = tr('{gate} is not in this level’s toolbox.', { gate });
		return { rule: 'toolbox', subject, message };
	}
	if (isModified(move)) {
		const message = tr('{gate} cannot be controlled, inverted or repeated in this level.', {
			gate
		});
		return { rule: 'toolbox', subject, message };
	}
	if (!fitsWires(move, start)) {
		const message = tr('{gate} does not fit the wires that it is on.', { gate });
		return { rule: 'wires', subject, message };
	}
	if (anglesOf(move, start.parameters)?.length !== (findGate(move.gate)?.params.length ?? 0)) {
		return { rule: 'angle', subject, message: angleFault(gate, start) };
	}
	if (move.condition && !rules.conditions) {
		const message = tr('{gate} cannot depend on a measurement in this level.', { gate });
		return { rule: 'condition', subject, message };
	}
	const { wires, links } = rules;
	if (wires && !move.qubits.every((wire) => wires.includes(wire))) {
		const message = tr('Your gates may go on {wires} only.', { wires: listWires(wires) });
		return { rule: 'wires', message };
	}
	if (links && !linksAllow({ links }, move.qubits)) {
		const path = move.qubits.map((wire) => `q${wire}`).join(' → ');
		return { rule: 'links', subject: `${gate} ${path}`, message: linkFault(gate, path, links) };
	}
}

function overuse(gate: string, uses: number, most: number): string {
	if (uses === 2) return tr('{gate} is used twice; the limit is {most}.', { gate, most });
	return trn(
		uses,
		'{gate} is used once; the limit is {most}.',
		'{gate} is used {n} times; the limit is {most}.',
		{ gate, most }
	);
}

export function brokenCaps({ rules, start }: LevelTerms, own: readonly Move[]): BrokenRule[] {
	const { maxGates = Infinity, maxDepth = Infinity, maxUses } = rules;
	const broken: BrokenRule[] = [];
	if (own.length > maxGates) {
		const message = trn(
			own.length,
			'The circuit has {n} gate; the limit is {most}.',
			'The circuit has {n} gates; the limit is {most}.',
			{ most: maxGates }
		);
		broken.push({ rule: 'cap', subject: 'gates', message });
	}
	const depth = costOf(own, 'depth');
	if (depth > maxDepth) {
		const values = { depth, most: maxDepth };
		const message = tr('The circuit has depth {depth}; the limit is {most}.', values);
		broken.push({ rule: 'cap', subject: 'depth', message });
	}
	const room = MAX_MEASUREMENTS - rules.locked.filter(isIrreversible).length;
	const caps = { ...maxUses, measure: Math.min(room, maxUses?.measure ?? room) };
	for (const [gate, most] of Object.entries(caps)) {
		const uses = own.filter((move) => move.gate === gate).length;
		if (uses <= most) continue;
		broken.push({
			rule: 'cap',
			subject: gate,
			message: overuse(gateTitle(gate, start), uses, most)
		});
	}
	return broken;
}

/** Gates that stand before the opening, or after the closing, on one of its wires. */
function misplaced({ rules }: Level, moves: readonly Move[]): BrokenRule[] {
	const found = matchLocked(rules, moves);
	const opening = found.slice(0, rules.opening);
	const closing = found.slice(found.length - rules.closing);
	return moves.flatMap((move, placement): BrokenRule[] => {
		const passes = (block: typeof found, side: number): boolean =>
			!block.includes(placement) &&
			block.some((at = placement) => side * (placement - at) > 0 && shareAWire(move, moves[at]));
		if (isPassive(move)) return [];
		if (passes(opening, -1)) {
			const message = tr('Your gates must come after the locked gates that open the circuit.');
			return [{ rule: 'order', subject: 'opening', message, placement }];
		}
		if (!passes(closing, 1)) return [];
		const message = tr('Your gates must come before the locked gates that close the circuit.');
		return [{ rule: 'order', subject: 'closing', message, placement }];
	});
}

export function missingLocked({ rules, start }: LevelTerms, moves: readonly Move[]): BrokenRule[] {
	const found = matchLocked(rules, moves);
	return rules.locked
		.filter((_, at) => found[at] === undefined)
		.map(({ gate, qubits }) => ({
			rule: 'locked',
			subject: `${gate} ${qubits}`,
			message: tr('The locked {gate} on {wires} is missing.', {
				gate: gateTitle(gate, start),
				wires: listWires(qubits)
			})
		}));
}

/** Every rule of the level that the moves break. Two gates may break one in the same way. */
export function brokenRules(level: Level, moves: readonly Move[]): BrokenRule[] {
	const { goal, rules } = level;
	const found = matchLocked(rules, moves);
	const faults = moves.flatMap((move, placement) => {
		const fault = !isPassive(move) && !found.includes(placement) && faultOf(level, move);
		return fault ? [{ ...fault, placement }] : [];
	});
	return [
		...faults,
		...misplaced(level, moves),
		...brokenCaps(level, ownMoves(rules, moves)),
		...missingLocked(level, moves),
		...(recordOf(goal).brokenRules?.(goal, moves) ?? [])
	];
}

/** What a level's editor cannot change, and so only a file or a program could get wrong. */
export function canvasFaults({ numQubits }: Level, answer: CircuitDocument): BrokenRule[] {
	if (answer.numQubits !== numQubits) {
		return [{ rule: 'width', message: widthMismatch(answer.numQubits, numQubits) }];
	}
	if (!answer.startStates?.some((start) => start !== '0')) return [];
	const message = tr('The level sets the inputs, so a wire cannot have a start state of its own.');
	return [{ rule: 'start', message }];
}
