/** Size and build time on the generated words that the suite `layouts` leaves out. */
import { decodeTable, measureBuilds, sizeTable, timeTable } from '../kit/builds';
import { GENERATED, HARD_WORDS } from '../kit/corpus';
import type { Report } from '../kit/report';

export function words(): Report {
  const names = Object.keys(GENERATED).filter((name) => !HARD_WORDS.includes(name));
  const built = names.map(measureBuilds);
  return { markdown: [sizeTable(built), timeTable(built), decodeTable(built)].join('\n') };
}
