/** A layer may import only the layers before it. */
const ENGINE = [
	'language',
	'math',
	'synthesis',
	'circuit',
	'simulator',
	'compiler',
	'formats',
	'course',
	'classroom'
];
const LAYERS = [...ENGINE, 'worker', 'storage', 'ui'];
const inside = (layers) => `^src/lib/(${layers.join('|')})/`;

module.exports = {
	forbidden: [
		...LAYERS.slice(0, -1).map((layer, index) => ({
			name: `${layer}-imports-only-earlier-layers`,
			severity: 'error',
			from: { path: inside([layer]) },
			to: { path: `${inside(LAYERS.slice(index + 1))}|^src/(routes|cli)/` }
		})),
		{
			name: 'engine-runs-anywhere',
			severity: 'error',
			from: { path: inside(ENGINE) },
			to: { path: 'node_modules/(svelte|@sveltejs|comlink|idb-keyval)/|\\.svelte' }
		},
		{
			name: 'no-node-in-the-browser',
			severity: 'error',
			from: { path: '^src/(lib|routes)/' },
			to: { dependencyTypes: ['core'] }
		},
		{
			name: 'no-circular',
			severity: 'error',
			from: {},
			to: { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } }
		}
	],
	options: {
		doNotFollow: { path: 'node_modules' },
		tsPreCompilationDeps: true,
		tsConfig: { fileName: 'tsconfig.depcruise.json' }
	}
};
