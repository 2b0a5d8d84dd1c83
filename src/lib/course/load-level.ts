import { QuantumError } from '../errors.ts';
import { tr } from '../language/translate.ts';
import { lazyParts } from './levels/lazy.generated.ts';
import type { Level } from './model/level.ts';
import type { LevelSource } from './model/source.ts';

async function courseLevel(id: string, seed?: number): Promise<Level> {
	const part = lazyParts.find(({ levelIds }) => levelIds.includes(id));
	if (!part) {
		throw new QuantumError('unknown-level', tr('There is no level called “{id}”.', { id }));
	}
	const { definitions } = await part.load();
	return definitions[part.levelIds.indexOf(id)](part.chapter, seed);
}

/** Builds a level, fetching only the code that it needs. */
export async function loadLevel(source: LevelSource): Promise<Level> {
	if (source.kind === 'course') return courseLevel(source.id, source.seed);
	if (source.kind === 'custom') {
		const { customLevel } = await import('./custom/custom-level.ts');
		return customLevel(source.level, source.seed);
	}
	const { practiceLevel } = await import('./practice/practice-level.ts');
	return practiceLevel(source);
}
