import { QuantumError } from '../errors.ts';
import { tr } from '../language/translate.ts';
import { lazyChapters } from './levels/lazy.generated.ts';
import type { Level } from './model/level.ts';
import type { LevelSource } from './model/source.ts';

async function courseLevel(id: string, seed?: number): Promise<Level> {
	const chapter = lazyChapters.find(({ levelIds }) => levelIds.includes(id));
	if (!chapter) {
		throw new QuantumError('unknown-level', tr('There is no level called “{id}”.', { id }));
	}
	const { definitions } = await chapter.load();
	return definitions[chapter.levelIds.indexOf(id)](chapter.id, seed);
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
