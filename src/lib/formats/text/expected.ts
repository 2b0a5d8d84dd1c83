import { listed, msg, trStored } from '../../language/translate.ts';
import { quoted } from './position.ts';

/** For each thing that a reader can want: the error when it finds something else, and nothing. */
const MESSAGES = {
	signs: [msg('expected {signs}, but found {found}.'), msg('expected {signs}, but found the end.')],
	number: [
		msg('expected a number, but found {found}.'),
		msg('expected a number, but found the end.')
	],
	value: [msg('expected a value, but found {found}.'), msg('expected a value, but found the end.')],
	key: [
		msg('expected a name in double quotes, but found {found}.'),
		msg('expected a name in double quotes, but found the end.')
	],
	quote: [
		msg('expected a closing quote, but found {found}.'),
		msg('expected a closing quote, but found the end.')
	],
	operator: [
		msg('expected an operator or {signs}, but found {found}.'),
		msg('expected an operator or {signs}, but found the end.')
	],
	entry: [
		msg('expected an operator or the next entry, but found {found}.'),
		msg('expected an operator or the next entry, but found the end.')
	],
	lineEnd: [
		msg('expected an operator or the end of the line, but found {found}.'),
		msg('expected an operator or the end of the line, but found the end.')
	],
	statement: [
		msg('expected a statement, but found {found}.'),
		msg('expected a statement, but found the end.')
	],
	statementOrSign: [
		msg('expected a statement or {signs}, but found {found}.'),
		msg('expected a statement or {signs}, but found the end.')
	],
	operand: [
		msg('expected a number or a name, but found {found}.'),
		msg('expected a number or a name, but found the end.')
	],
	name: [msg('expected a name, but found {found}.'), msg('expected a name, but found the end.')],
	nameOrSign: [
		msg('expected a name or {signs}, but found {found}.'),
		msg('expected a name or {signs}, but found the end.')
	],
	type: [msg('expected a type, but found {found}.'), msg('expected a type, but found the end.')],
	version: [
		msg('expected a version, such as 3.0, but found {found}.'),
		msg('expected a version, such as 3.0, but found the end.')
	],
	file: [
		msg('expected a file name in quotes, but found {found}.'),
		msg('expected a file name in quotes, but found the end.')
	]
};

export type Expected = keyof typeof MESSAGES;

/** `found` is undefined at the end of the text, or of the cell being read. */
export function expectedText(
	expected: Expected,
	found: string | undefined,
	signs: readonly string[] = []
): string {
	return trStored(MESSAGES[expected][found === undefined ? 1 : 0], {
		found: quoted(found === '\n' ? '↵' : (found ?? '')),
		signs: listed(signs.map(quoted), 'or')
	});
}
