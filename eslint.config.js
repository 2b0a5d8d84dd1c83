import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';
import language from './scripts/language/lint-rules.js';
import svelteConfig from './svelte.config.js';

export default defineConfig(
	{ ignores: ['build', 'dist', '.svelte-kit', 'test-results', '**/*.generated.*'] },
	js.configs.recommended,
	ts.configs.recommended,
	svelte.configs.recommended,
	{ languageOptions: { globals: { ...globals.browser, ...globals.node } } },
	{
		files: ['**/*.svelte', '**/*.svelte.ts'],
		languageOptions: { parserOptions: { parser: ts.parser, svelteConfig } }
	},
	{
		files: ['src/**'],
		plugins: { language },
		rules: {
			'@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }]
		}
	},
	{
		files: ['src/**'],
		ignores: ['src/lib/language/**'],
		rules: { 'language/literal-messages': 'error' }
	},
	{
		files: ['src/{lib,routes}/**'],
		// A level's text is extracted by field, and the others hold code, which is not translated.
		ignores: [
			'src/lib/language/**',
			'src/lib/course/levels/*/**',
			'src/lib/formats/python/{qiskit,cirq,code,class-names}.ts',
			'src/lib/formats/python/read/**',
			'src/lib/formats/qasm/write/**',
			'src/lib/formats/figures/{quantikz,latex-text}.ts'
		],
		rules: { 'language/no-bare-text': 'error' }
	},
	{
		rules: {
			eqeqeq: ['error', 'smart'],
			'no-eval': 'error',
			'no-new-func': 'error',
			// resolve() gives '/sub#/x' (no slash) under the hash router: a full page load, broken offline.
			'svelte/no-navigation-without-resolve': 'off',
			'no-restricted-imports': [
				'error',
				{ name: '$app/paths', importNames: ['resolve'], message: "Write href='#/...'" }
			]
		}
	}
);
