/** Takes off what is written at the ends of an oligo: `5'-`, `-3'`, and labels such as `FAM-`. */
import { LABEL } from './modifications';

/** Word processors and keyboards have many signs for a prime. */
const PRIME = ` ?['"\`´ʹʼ‘’”′]`;
const DIRECTION = `\\(5${PRIME} ?(?:-*>?|→|to) ?3${PRIME}\\)`;
/** A label may stand beside this with only a space between. Beside a codon it may be a codon. */
const RUN = '[ACGTU]{8}';
/** The most characters that are looked at for one mark. */
const REACH = 60;

const OPENING = new RegExp(
  `^(?:${DIRECTION}|\\(5${PRIME}\\)|5${PRIME}|${LABEL}(?: ?-(?=[^-])| (?=${RUN})))[\\s:>→-]*`,
  'i',
);
const CLOSING = new RegExp(
  `[\\s>→-]*(?:${DIRECTION}|\\(3${PRIME}\\)|3${PRIME}|(?:- ?|(?<=${RUN}) )${LABEL})$`,
  'i',
);
/** A small p before capitals is a phosphate. */
const PHOSPHATE = /^p(?=[rmd]?[ACGTU])/;
/** With no primes, it takes both marks to tell them from positions and gaps. */
const BARE_ENDS = /^5 ?-([^]*)- ?3$/;

export const FIVE_PRIME = new RegExp(`5${PRIME}`);
export const PRIMED = new RegExp(`[53]${PRIME}`);
export const BACKWARDS = new RegExp(`^\\(?3${PRIME}`, 'm');

/** The line ends of a text, which stay so that a later fault is found on its own line. */
export function lineEndsOf(text: string): string {
  return text.replace(/[^\n]/g, '');
}

export function withoutEnds(text: string): string {
  let rest = text.trim().replace(BARE_ENDS, '$1');
  let before = lineEndsOf(text.slice(0, text.length - text.trimStart().length));
  for (let mark; (mark = (OPENING.exec(rest) ?? PHOSPHATE.exec(rest))?.[0]);) {
    before += lineEndsOf(mark);
    rest = rest.slice(mark.length);
  }
  for (let mark; (mark = CLOSING.exec(rest.slice(-REACH))?.[0]);)
    rest = rest.slice(0, -mark.length);
  return before + rest;
}
