import { studentIdsOf, type HandIn } from '$lib/classroom/hand-in.ts';
import { randomInteger, seededRandom } from '$lib/math/random.ts';
import { collectedRecords } from '$lib/storage/records/classroom.ts';

/**
 * Stores a hand-in for a teacher's profile, beside the earlier ones from the same student's profile,
 * which it returns. Its id comes from its content, so every device stores it under the same one.
 */
export async function collect(handIn: HandIn, profile: string): Promise<HandIn[]> {
	const records = collectedRecords.of(profile);
	const { assignment, student, sentAt } = handIn;
	const lists = studentIdsOf(handIn).map((id) => records.list(`${assignment}/${id}/`));
	const earlier = (await Promise.all(lists)).flat().map(({ data }) => data.handIn);
	const tag = `${sentAt}-${randomInteger(seededRandom(JSON.stringify(handIn)), 2 ** 31)}`;
	const arrived = { handIn, firstCollectedAt: Date.now() };
	await records.update(`${assignment}/${student}/${tag}`, (saved) => saved ?? arrived, arrived);
	return earlier;
}

/** The hand-ins of an assignment in order of arrival, each with the id of its record. */
export async function readCollected(assignment: string): Promise<Map<HandIn, string>> {
	const records = await collectedRecords.list(`${assignment}/`);
	records.sort((a, b) => a.data.firstCollectedAt - b.data.firstCollectedAt);
	return new Map(records.map(({ id, data }) => [data.handIn, id]));
}
