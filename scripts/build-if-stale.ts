// Builds unless the last build is newer than all that goes into it, so that installing, testing and
// packing one checkout build it once between them.
import { execSync } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

const FOLDERS = ['src', 'static', 'scripts'];
const SETTINGS = /^(package(-lock)?\.json|tsconfig.*\.json|(vite|svelte)\.config\.\w+)$/;
/** The last file of the library's build, and of the site's. */
const OUTPUTS = ['dist/cli/main.js', 'build/sw.js'];

const changedAt = (path: string): number => (existsSync(path) ? statSync(path).mtimeMs : 0);

// Folders count too, as that is where a deleted file shows.
const inputs = [
	...readdirSync('.').filter((file) => SETTINGS.test(file)),
	...FOLDERS,
	...FOLDERS.flatMap((folder) =>
		readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((path) => join(folder, path))
	)
].filter((path) => !path.includes('.generated.'));

const builtAt = Math.min(...OUTPUTS.map(changedAt));
if (inputs.some((path) => changedAt(path) >= builtAt))
	execSync('npm run build', { stdio: 'inherit' });
