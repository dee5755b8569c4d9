/** Size and build time on the generated words that the suite `layouts` leaves out. */
import { decodeTable, indexAll, measureBuilds, sizeTable, timeTable } from '../kit/builds';
import { GENERATED, HARD_WORDS } from '../kit/corpus';
import type { Report } from '../kit/report';

const LENGTH = 2_000_000;

export function words(): Report {
  const names = Object.keys(GENERATED).filter((name) => !HARD_WORDS.includes(name));
  const built = names.map((name) => measureBuilds(indexAll(name, LENGTH)));
  return { markdown: [sizeTable(built), timeTable(built), decodeTable(built)].join('\n') };
}
