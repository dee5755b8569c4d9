import type { Note } from '../read/notes';
import { escapeAttribute, escapeSeqid } from './escape';
import { headerWarning, recordNames } from './record-names';
import { LISTS, type Feature, type LineFormat, type Row, type WithLists } from './rows';

/** The columns that have a field of their own, or are too long for an attribute. */
const NO_ATTRIBUTE = /^(file|record|start|end|strand|line|column|text|sequence|structure)$/;

function warning(name: string, written: string): string | undefined {
  if (written === name) return headerWarning(name);
  return `GFF3 has to write "${name}" as "${written}", which bedtools will not find in the FASTA: use BED`;
}

/** GFF3 has no empty values, and only the commas between the items of a list stand unescaped. */
function attributeOf(row: Row & WithLists, key: string): string {
  const value = row[key] ?? '';
  if (value === '') return '';
  const items = row[LISTS]?.[key]?.map(escapeAttribute).join(',');
  return `;${key}=${items ?? escapeAttribute(String(value))}`;
}

/** A circle is declared before its first row, and a hit across its origin ends past its length. */
export function gff3(columns: string[], feature: Feature, note: Note): LineFormat {
  const nameOf = recordNames({ escape: escapeSeqid, warning }, note);
  const attributes = columns.filter((key) => !NO_ATTRIBUTE.test(key));
  const { type, detail = 'positions' } = feature;
  const circles = new Set<string>();
  let count = 0;
  const nextId = (): string => `pal${++count}`;
  const landmark = (name: string, length: unknown): string => {
    if (length === undefined || circles.has(name)) return '';
    circles.add(name);
    // A name like pal1 may be the ID of a hit, before or after this row.
    const id = /^pal\d+$/.test(name) ? `${nextId()};Name=${name}` : name;
    return `${name}\tpal\tregion\t1\t${length}\t.\t.\t.\tID=${id};Is_circular=true\n`;
  };
  const line = (row: Row): string => {
    const { start, end, strand = '.', circle } = row;
    if (start === end) return '';
    const name = nameOf(row);
    const tags = attributes.map((key) => attributeOf(row, key)).join('');
    const label = feature.isNamed ? `;Name=${escapeAttribute(feature.name(row))}` : '';
    const score = feature.isScored ? feature.score(row) : '.';
    const place = `${(start as number) + 1}\t${end}`;
    return `${landmark(name, circle)}${name}\tpal\t${type}\t${place}\t${score}\t${strand}\t.\tID=${nextId()}${label}${tags}\n`;
  };
  return { detail, header: '##gff-version 3\n', line };
}
