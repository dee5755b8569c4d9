import {
  describeStep,
  InputError,
  ROW_FORMATS,
  select,
  type Row,
  type Selection,
  type IndexedRecord,
} from '@pal/pipeline';
import { Option, type Command } from 'commander';
import { open } from '../io/open';
import { eachOf, report } from '../io/report';
import { selectOne } from '../io/selections';
import {
  checkPosition,
  examples,
  formatOption,
  inputCommand,
  parsePosition,
  regionOption,
  splitOperands,
} from '../arguments/options';
import type { ReportOptions } from '../arguments/options';

interface RadiusOptions extends ReportOptions {
  all?: boolean;
  explain?: boolean;
}

function* centersOf({ record, ...range }: Selection): Generator<number> {
  const { start, end } = record.toSymbols(range);
  for (let center = 2 * start; center <= 2 * end; center++) yield center;
}

function* radiusRows(record: IndexedRecord, centers: Iterable<number>): Generator<Row> {
  for (const center of centers) {
    const { arm, length, start, end } = record.at(center);
    yield { record: record.name, center, radius: arm, length, start, end };
  }
}

function* stepRows(record: IndexedRecord, centers: Iterable<number>): Generator<Row> {
  for (const center of centers) {
    const place = { record: record.name, center, radius: record.at(center).arm };
    if (record.mode === 'dna' && center % 2 === 1) {
      yield {
        ...place,
        step: 'answer',
        explanation: 'The radius is 0: the center is on a base, and no base pairs with itself.',
      };
      continue;
    }
    for (const step of record.index.explain(center))
      yield { ...place, step: step.kind, explanation: describeStep(step) };
  }
}

async function radius(
  first: string | undefined,
  rest: string[],
  options: RadiusOptions,
): Promise<void> {
  const [path, operands] = splitOperands(first, rest, options);
  const centers = operands.map((operand) => parsePosition('CENTER', operand));
  if (centers.length > 0 === Boolean(options.all))
    throw new InputError('give either CENTERs or --all');
  const input = await open(path, options);
  const rowsOf = options.explain ? stepRows : radiusRows;
  const columns = [
    'record',
    'center',
    'radius',
    ...(options.explain ? ['step', 'explanation'] : ['length', 'start', 'end']),
  ];
  if (options.all) {
    await report({ columns, mode: input.mode }, options, () =>
      eachOf(select([input], { region: options.region }), (each) =>
        rowsOf(each.record, centersOf(each)),
      ),
    );
    return;
  }
  const { record, ...range } = await selectOne(input, options.region);
  const { start, end } = record.toSymbols(range);
  for (const center of centers) checkPosition('CENTER', center, 2 * start, 2 * end);
  await report({ columns, mode: input.mode }, options, () => [rowsOf(record, centers)]);
}

export function addRadius(pal: Command): void {
  inputCommand(pal, 'radius INPUT', 'read the Manacher array at some centers', [
    new Option('--all', 'every center'),
    new Option('--explain', 'show the steps of each query'),
    regionOption('the record, and for --all the part of it'),
    formatOption(ROW_FORMATS),
  ])
    .usage('INPUT CENTER... [options]')
    .argument('[CENTER...]', 'from 0 to twice the number of symbols')
    .description(
      'Show the maximal palindrome at each center. The palindrome [start, end) has the\n' +
        'center start + end, so odd centers are on a symbol and even ones between two.',
    )
    .addHelpText(
      'after',
      examples(
        'pal radius --text abacaba 7',
        'pal radius --text abababa 5 --layout paper --explain',
        'pal radius genome.pal --all --region chr1:1-100',
      ),
    )
    .action(radius);
}
