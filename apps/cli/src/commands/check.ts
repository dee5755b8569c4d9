import { InputError, isCircular, isPalindromeIn, ROW_FORMATS } from '@pal/pipeline';
import { taggedCircles, type CircularValues } from '@pal/pipeline';
import type { Command } from 'commander';
import { open } from '../io/open';
import { report } from '../io/report';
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
import { checkCircular, circularFlags } from '../arguments/table';
import type { ReportOptions } from '../arguments/options';

type Operand = string | undefined;

async function check(
  first: Operand,
  second: Operand,
  third: Operand,
  options: ReportOptions & CircularValues,
): Promise<void> {
  const [path, operands] = splitOperands(first, [second, third], options);
  if (operands.length !== 2) throw new InputError('give an INPUT or --text, then START and END');
  const start = parsePosition('START', operands[0]);
  const end = parsePosition('END', operands[1]);
  const input = await open(path, { ...options, taggedCircles: taggedCircles(options) });
  checkCircular(options, input.mode);
  const { record, ...range } = await selectOne(input, options.region);
  checkPosition('START', start, range.start, range.end);
  const isCircle = isCircular(record, options) && range.end - range.start === record.length;
  checkPosition('END', end, start, isCircle ? start + record.length : range.end);
  const palindrome = isPalindromeIn(record, { start, end });
  process.exitCode = palindrome ? 0 : 1;
  const row = { record: record.name, start, end, palindrome };
  await report({ columns: Object.keys(row), mode: input.mode }, options, () => [[row]]);
}

export function addCheck(pal: Command): void {
  inputCommand(pal, 'check INPUT', 'tell whether a range is a palindrome', [
    regionOption('the record, if there are several'),
    ...circularFlags('END may pass the length, and go on from the origin'),
    formatOption(ROW_FORMATS),
  ])
    .usage('INPUT START END [options]')
    .argument('[START]', '0-based')
    .argument('[END]', 'exclusive')
    .description(
      'Tell whether [START, END) is a palindrome. Exits 0 if it is, 1 if not, 2 on an error.',
    )
    .addHelpText(
      'after',
      examples(
        'pal check --text racecar 0 7',
        'pal check genome.pal 21225 21231 --region chr1 && echo yes',
      ),
    )
    .action(check);
}
