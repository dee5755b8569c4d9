/** The formats that write a line for each row. */
import type { Mode } from '../base/modes';
import { escapeField, escapeSeqid, toJson } from './escape';
import type { Detail, Row } from './rows';

export const FORMATS = ['tsv', 'bed', 'gff3', 'jsonl'] as const;
export type Format = (typeof FORMATS)[number];

export interface LineFormat {
  detail: Detail;
  /** What comes before the rows. Like each line, it ends in a newline unless it is empty. */
  header: string;
  line(row: Row): string;
}

/** The highest score that BED allows. */
const MAX_SCORE = 1000;

/** Rows come by record, so each name need only be escaped once. */
function remembering(escape: (name: string) => string): (row: Row) => string {
  let name: unknown;
  let escaped = '';
  return ({ record }) =>
    record === name ? escaped : (escaped = escape((name = record) as string));
}

function tsv(columns: string[], mode: Mode): LineFormat {
  const line = (row: Row): string => {
    let text = '';
    for (let i = 0; i < columns.length; i++) {
      const value = row[columns[i]] ?? '';
      text +=
        (i > 0 ? '\t' : '') +
        (typeof value === 'string' ? escapeField(value, mode === 'bytes') : value);
    }
    return `${text}\n`;
  };
  return { detail: 'full', header: `${columns.join('\t')}\n`, line };
}

function jsonl(columns: string[]): LineFormat {
  const line = (row: Row): string =>
    `${toJson(Object.fromEntries(columns.map((key) => [key, row[key] ?? null])))}\n`;
  return { detail: 'full', header: '', line };
}

function bed(): LineFormat {
  const nameOf = remembering(escapeField);
  const line = (row: Row): string => {
    const { start, end, length, arm, loop, period } = row;
    // An empty feature is none, and the tools that read these formats refuse it.
    if (start === end) return '';
    const label = period ? `period${period}` : arm ? `arm${arm}_loop${loop}` : `length${length}`;
    return `${nameOf(row)}\t${start}\t${end}\t${label}\t${Math.min(MAX_SCORE, (arm ?? length) as number)}\t.\n`;
  };
  return { detail: 'positions', header: '', line };
}

function gff3(columns: string[]): LineFormat {
  const nameOf = remembering(escapeSeqid);
  const attributes = columns.filter(
    (key) => !/^(record|start|end|line|column|text|sequence)$/.test(key),
  );
  const type = columns.includes('period')
    ? 'tandem_repeat'
    : columns.includes('arm')
      ? 'inverted_repeat'
      : 'region';
  let count = 0;
  const line = (row: Row): string => {
    if (row.start === row.end) return '';
    const tags = attributes.map((key) => `;${key}=${row[key]}`).join('');
    return `${nameOf(row)}\tpal\t${type}\t${(row.start as number) + 1}\t${row.end}\t.\t.\t.\tID=pal${++count}${tags}\n`;
  };
  return { detail: 'positions', header: '##gff-version 3\n', line };
}

export function lineFormat(format: Format, columns: string[], mode: Mode): LineFormat {
  if (format === 'tsv') return tsv(columns, mode);
  if (format === 'jsonl') return jsonl(columns);
  return format === 'bed' ? bed() : gff3(columns);
}
