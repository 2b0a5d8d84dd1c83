import { listed, tr, trn } from '../../language/translate.ts';
import { gateTitle } from './gate-title.ts';
import type { Level, Rules } from './level.ts';

/** `q0, q1 and q2` */
export function listWires(wires: readonly number[]): string {
	return listed(wires.map((wire) => `q${wire}`));
}

/** `q0 ↔ q1, q1 → q2` */
export function listLinks(links: NonNullable<Rules['links']>): string {
	const has = (from: number, to: number): boolean => links.some(([a, b]) => a === from && b === to);
	return links
		.filter(([from, to]) => from < to || !has(to, from))
		.map(([from, to]) => `q${from} ${has(to, from) ? '↔' : '→'} q${to}`)
		.join(', ');
}

function usesSentence(gate: string, most: number): string {
	if (most === 2) return tr('{gate} at most twice', { gate });
	return trn(most, '{gate} at most once', '{gate} at most {n} times', { gate });
}

function linksSentence(links: NonNullable<Rules['links']>): string {
	if (links.length === 0) return tr('No links between wires');
	return tr('Links: {links}', { links: listLinks(links) });
}

/** The limits of a level, a few words each. */
export function ruleSentences({ rules, start }: Level): string[] {
	const { maxGates, maxDepth, maxUses = {}, wires, links } = rules;
	return [
		maxGates !== undefined && trn(maxGates, 'At most {n} gate', 'At most {n} gates'),
		maxDepth !== undefined && tr('Depth at most {depth}', { depth: maxDepth }),
		...Object.entries(maxUses).map(([gate, most]) => usesSentence(gateTitle(gate, start), most)),
		wires && tr('Gates on {wires} only', { wires: listWires(wires) }),
		links && linksSentence(links)
	].filter((sentence) => typeof sentence === 'string');
}

export function widthMismatch(circuitWires: number, levelWires: number): string {
	return trn(
		circuitWires,
		'The circuit has {n} wire, but the level has {due}.',
		'The circuit has {n} wires, but the level has {due}.',
		{ due: levelWires }
	);
}
