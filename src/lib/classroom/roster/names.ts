export const MAX_NAME_LENGTH = 80;

/** Scripts that put the family name first, and need no space after it. */
const UNSPACED = String.raw`[\p{sc=Han}\p{sc=Hangul}\p{scx=Hiragana}\p{scx=Katakana}]`;
const WHOLLY_UNSPACED = new RegExp(`^${UNSPACED}+$`, 'u');

/** A name on one line, with single spaces and no invisible characters that could reorder a page. */
export function tidyName(text: string): string {
	return text
		.normalize('NFC')
		.replace(/[\u200b\u202a-\u202e\u2066-\u2069\ufeff]/g, '')
		.replace(/[\s\p{Cc}]+/gu, ' ')
		.trim();
}

/** Whether a name is wholly in Chinese, Japanese or Korean script. */
export function isUnspacedScript(name: string): boolean {
	return WHOLLY_UNSPACED.test(name.replaceAll(' ', ''));
}

/** Equal for two names that differ only in case, or in spaces that their script does not need. */
export function nameKey(name: string): string {
	const tidy = tidyName(name).replaceAll('’', "'").toLowerCase();
	return isUnspacedScript(tidy) ? tidy.replaceAll(' ', '') : tidy;
}

/** The words of a name without case or accents, in their order. */
export function plainWords(name: string): string[] {
	const plain = name
		.toLowerCase()
		.normalize('NFKD')
		.replace(/[\u0300-\u036f\u064b-\u0655'’]/g, '')
		.replace(/[łøđðıßæœþ]/g, (letter) => PLAIN_LETTERS[letter])
		.normalize('NFC');
	return plain.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
}

/** Letters that Unicode does not split into a plain letter and an accent. */
const PLAIN_LETTERS: Readonly<Record<string, string>> = {
	ł: 'l',
	ø: 'o',
	đ: 'd',
	ð: 'd',
	ı: 'i',
	ß: 'ss',
	æ: 'ae',
	œ: 'oe',
	þ: 'th'
};
