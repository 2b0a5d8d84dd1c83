import { testExamples } from '../support/doc-examples.ts';

testExamples('docs/simulator.md');
testExamples('docs/noise.md');
