import { requireOption, requireText, show } from '../../circuit/arguments.ts';
import { QuantumError } from '../../errors.ts';
import { msg, tr } from '../../language/translate.ts';
import { cliffordTPlugin } from './clifford-t.ts';
import { defaultPlugin } from './default.ts';
import type { ExactPlugin } from './exact-plugin.ts';
import { numericalPlugin } from './numerical.ts';
import type { UnitarySynthesisPlugin } from './plugin.ts';
import { DEFAULT_TRAITS } from './plugin.ts';

export interface NamedPlugin {
	readonly name: string;
	readonly plugin: UnitarySynthesisPlugin;
}

const BUILT_IN = new Map<string, UnitarySynthesisPlugin>([
	['default', defaultPlugin],
	['numerical', numericalPlugin],
	['clifford-t', cliffordTPlugin]
]);

const registered = new Map<string, UnitarySynthesisPlugin>();

/** Makes a plugin available by name. A later one replaces an earlier, but never a built-in one. */
export function registerPlugin(name: string, plugin: UnitarySynthesisPlugin): void {
	if (BUILT_IN.has(requireText(name, msg('The name of a plugin')))) {
		throw new QuantumError(
			'invalid-option',
			tr('“{name}” is a built-in plugin; choose another name.', { name })
		);
	}
	registered.set(name, requirePlugin(plugin));
}

export function pluginNames(): string[] {
	return [...BUILT_IN.keys(), ...registered.keys()];
}

export function isBuiltIn({ name, plugin }: NamedPlugin): boolean {
	return BUILT_IN.get(name) === plugin;
}

/** The built-in plugins that check their own results, and leave all but `u` and `cx` to the compiler. */
export function isExact(named: NamedPlugin): named is NamedPlugin & { plugin: ExactPlugin } {
	const { plugin } = named;
	return plugin === defaultPlugin || plugin === numericalPlugin;
}

export function findPlugin(choice: string | UnitarySynthesisPlugin): NamedPlugin {
	if (typeof choice !== 'string') {
		const className = requirePlugin(choice).constructor?.name;
		const fallback = className && className !== 'Object' ? className : 'unnamed';
		return { name: typeof choice.name === 'string' ? choice.name : fallback, plugin: choice };
	}
	const plugin = BUILT_IN.get(choice) ?? registered.get(choice);
	if (plugin) return { name: choice, plugin };
	throw new QuantumError(
		'unknown-plugin',
		tr('There is no plugin {name}. The plugins are {names}.', {
			name: show(choice),
			names: pluginNames().join(', ')
		})
	);
}

function requirePlugin(plugin: UnitarySynthesisPlugin): UnitarySynthesisPlugin {
	if (typeof plugin?.run !== 'function') {
		throw new QuantumError(
			'unknown-plugin',
			tr('A plugin is a name or an object with a run method, but this is {plugin}.', {
				plugin: show(plugin)
			})
		);
	}
	refuseQiskitSpellings(plugin);
	for (const trait of ['minQubits', 'maxQubits'] as const) {
		const value = plugin[trait];
		const isValid = value == null || (typeof value === 'number' && value >= 0);
		requireOption(
			trait,
			value,
			isValid,
			msg("A plugin's {name} must be a number or null, but it is {value}.")
		);
	}
	return plugin;
}

/** Ignoring `max_qubits` would hand the plugin gates that it does not want. */
function refuseQiskitSpellings(plugin: UnitarySynthesisPlugin): void {
	for (const spelling of Object.keys(DEFAULT_TRAITS)) {
		const name = spelling.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
		const [meant, used] = [name, spelling].map((key) =>
			[Reflect.get(plugin, key)].flat().map(show).join()
		);
		if (!(name in plugin) || meant === used) continue;
		throw new QuantumError(
			'invalid-option',
			tr('A plugin has no {name}; try {spelling}.', { name, spelling })
		);
	}
}
