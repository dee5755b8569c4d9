import { chanceWarner, checkMode, checkQuery, findHits, hasArms, listsAll } from '@pal/pipeline';
import { HIT_FORMATS, hitColumns, hitRow, MAX_MISMATCHES, SCREENFUL, select } from '@pal/pipeline';
import type { FindQuery, Selection } from '@pal/pipeline';
import { Option, type Command } from 'commander';
import {
  circularOptions,
  countOption,
  examples,
  formatOption,
  inputCommand,
  regionOption,
  regionsOption,
  type ReportOptions,
} from '../arguments/options';
import { openAll } from '../io/open';
import { report, withFile } from '../io/report';
import { lacksText, markedCircular, noting, scopeOf } from '../io/selections';
import { terminal } from '../io/terminal';

interface FindOptions extends ReportOptions, FindQuery {
  mismatches?: number;
}

function queryOf(options: FindOptions): FindQuery {
  const { top, minLength, maxLength, minArm, maxArm, minLoop, maxLoop } = options;
  const { mismatches, wobble, strand, iupac, circular, outermost } = options;
  return {
    ...{ top, minLength, maxLength, minArm, maxArm, minLoop, maxLoop },
    ...{ maxMismatches: mismatches, wobble, strand, iupac, circular, outermost },
    onProgress: (fraction) => terminal.progress('searching', fraction),
  };
}

/** The warning comes at once, while the search can still be stopped. */
async function* warningOfChance(
  selections: AsyncIterable<Selection>,
  query: FindQuery,
): AsyncGenerator<Selection> {
  const warningOn = chanceWarner(query);
  for await (const selection of selections) {
    const warning = warningOn(selection);
    if (warning !== undefined) {
      terminal.note(warning);
      terminal.flush();
    }
    yield selection;
  }
}

async function find(paths: string[], options: FindOptions): Promise<void> {
  const query = queryOf(options);
  checkQuery(query);
  const { mode, inputs, fileColumn } = await openAll(paths, options);
  checkMode(query, mode);
  const selected = select(inputs, { ...(await scopeOf(paths, options)), pooledFor: query });
  const count = await report(
    [...fileColumn, ...hitColumns(mode, query)],
    mode,
    options,
    (detail) => {
      const noted = noting(selected, lacksText(detail), markedCircular(query));
      return findHits(
        listsAll(query) ? warningOfChance(noted, query) : noted,
        query,
        (record, hit, file) => withFile(hitRow(record, hit, detail, query), file),
      );
    },
  );
  if (count === 0) terminal.note('nothing found');
  else if (query.top === undefined && !listsAll(query)) {
    const flag = hasArms(mode, query) ? '--min-arm' : '--min-length';
    terminal.note(
      `showing up to ${SCREENFUL} of the longest; ${flag} N lists all from that size up`,
    );
  }
}

function inGroup(heading: string, options: Option[]): Option[] {
  return options.map((option) => option.helpGroup(heading));
}

export function addFind(pal: Command): void {
  inputCommand(pal, 'find INPUT...', 'list maximal palindromes and inverted repeats', [
    countOption('--min-length <n>', 'every hit of at least n symbols, loop included', 1),
    countOption('--max-length <n>', 'drop hits of more than n symbols', 1),
    countOption('--top <k>', 'the k longest in the whole input, longest first; stems go by arm', 0),
    new Option('--outermost', 'drop each hit that lies inside another with arms as long'),
    regionOption('only hits wholly inside this'),
    regionsOption('only hits wholly inside any of its intervals'),
    formatOption(HIT_FORMATS),
    ...inGroup('For nucleotides, in mode dna or mirror:', [
      countOption('--min-arm <n>', 'every hit with arms of at least n bases', 1),
      countOption('--max-arm <n>', 'drop hits with arms of more than n bases', 1),
      countOption('--min-loop <n>', 'open each stem until its loop has n bases (default: 0)', 0),
      countOption('--max-loop <n>', 'the longest loop between the arms (default: 0)', 0),
      countOption('--mismatches <k>', 'up to k pairs of a stem may not match', 0, MAX_MISMATCHES),
      new Option('--wobble', 'G also pairs with T and U'),
      new Option('--strand <strand>', 'where wobble is read (default: plus)').choices([
        'plus',
        'minus',
        'both',
      ]),
      new Option('--iupac', 'ambiguity codes pair where they could; N never does'),
      ...circularOptions('hits may cross the origin'),
    ]),
  ])
    .description(
      'List maximal palindromes, or for DNA inverted repeats, by record, start and end.\n' +
        `Without --min-length, --min-arm or --top it shows up to ${SCREENFUL} of the longest.`,
    )
    .addHelpText(
      'after',
      examples(
        'pal find genome.fa --min-arm 12 --max-loop 100 --mismatches 1 --format bed',
        'pal find plasmid.gb --min-arm 8 --max-loop 10 --wobble --format alignment',
        'pal find genome.fa --mode mirror --min-arm 10 --max-loop 8 --outermost',
        'pal find genome.pal --region chr2:1-1,000,000 --top 5',
        'pal find novel.txt --mode letters --min-length 9',
        'pal find --text ATGCATGCAT --mode dna --min-arm 3',
      ),
    )
    .action(find);
}
