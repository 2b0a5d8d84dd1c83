import { testExamples } from '../support/doc-examples.ts';

for (const page of ['library', 'blocks']) testExamples(`docs/${page}.md`);
