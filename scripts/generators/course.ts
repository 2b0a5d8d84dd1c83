// Finds the level files, so that adding one is all it takes, and writes the lists that name them:
// one module for every few levels, an index of those, and the light catalog that the course map reads.
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { catalogEntry } from '../../src/lib/course/model/catalog-entry.ts';
import type { LevelDefinition } from '../../src/lib/course/model/define-level.ts';
import { CHAPTERS } from '../../src/lib/course/levels/chapters.ts';

const course = new URL('../../src/lib/course/', import.meta.url);
const LEVEL_FILE = /^\d+-.*\.ts$/;
/** A level's first load fetches one module. More files than this makes would slow the offline cache. */
const LEVELS_PER_MODULE = 4;
const DEFINITION = `import type { LevelDefinition } from '../model/define-level.ts';`;

function write(path: string, ...lines: string[]): void {
	writeFileSync(new URL(path, course), `${lines.join('\n')}\n`);
}

async function readChapter(chapter: (typeof CHAPTERS)[number]) {
	const folder = new URL(`levels/${chapter.id}/`, course);
	const files = readdirSync(folder)
		.filter((file) => LEVEL_FILE.test(file))
		.sort();
	const modules: { default: LevelDefinition }[] = await Promise.all(
		files.map((file) => import(new URL(file, folder).href))
	);
	const levels = modules.map((module) => catalogEntry(module.default(chapter.id)));
	return { ...chapter, levels, files };
}

const written = CHAPTERS.filter(({ id }) => existsSync(new URL(`levels/${id}/`, course)));
const chapters = await Promise.all(written.map(readChapter));

const parts = chapters.flatMap(({ id, files, levels }) =>
	Array.from({ length: Math.ceil(files.length / LEVELS_PER_MODULE) }, (_, at) => {
		const bounds = [at * LEVELS_PER_MODULE, (at + 1) * LEVELS_PER_MODULE];
		const module = `${id}-${at + 1}.generated.ts`;
		return { id, module, files: files.slice(...bounds), levels: levels.slice(...bounds) };
	})
);

for (const { id, module, files } of parts) {
	write(
		`levels/${module}`,
		DEFINITION,
		...files.map((file, at) => `import level${at} from './${id}/${file}';`),
		`export const definitions: LevelDefinition[] = [${files.map((_, at) => `level${at}`)}];`
	);
}

write(
	'levels/all.generated.ts',
	`import type { Level } from '../model/level.ts';`,
	...parts.map(({ module }, at) => `import * as part${at} from './${module}';`),
	'export const courseLevels: readonly Level[] = [',
	...parts.map(({ id }, at) => `...part${at}.definitions.map((define) => define('${id}')),`),
	'];'
);

write(
	'levels/lazy.generated.ts',
	DEFINITION,
	'type Load = () => Promise<{ definitions: LevelDefinition[] }>;',
	'export const lazyParts: { chapter: string; levelIds: string[]; load: Load }[] = [',
	...parts.map(({ id, module, levels }) => {
		const levelIds = JSON.stringify(levels.map((level) => level.id));
		return `{ chapter: '${id}', levelIds: ${levelIds}, load: () => import('./${module}') },`;
	}),
	'];'
);

const catalog = chapters.map(({ id, title, blurb, levels }) => ({ id, title, blurb, levels }));
write(
	'catalog.generated.ts',
	`import type { CatalogChapter } from './model/catalog.ts';`,
	`export const catalog: readonly CatalogChapter[] = ${JSON.stringify(catalog)};`
);
