/** Numbers and names as a drawing writes them. */
import { FONT_SIZE } from './shape';

/** What the places of a record are. */
export type Unit = 'bp' | 'aa' | 'characters' | 'bytes';

/** Generous widths of a character, in ems, since the reader's font is not known. */
const EMS = { narrow: 0.36, usual: 0.64, capital: 0.76, wide: 1.1 };
const PREFIXES = [
  ['G', 1e9],
  ['M', 1e6],
  ['k', 1e3],
] as const;

export function grouped(count: number): string {
  return `${count}`.replace(/(?<!\..*)\B(?=(\d{3})+\b)/g, ',');
}

export function counted(count: number, noun: string, plural: string = `${noun}s`): string {
  return `${grouped(count)} ${count === 1 ? noun : plural}`;
}

export function sized(length: number, unit: Unit): string {
  return counted(length, unit.replace(/s$/, ''), unit);
}

/** A multiple of `step`, with the largest prefix that leaves it at most one decimal: "2.5 Mb". */
export function brief(place: number, step: number, unit: Unit): string {
  const found = PREFIXES.find(([, size]) => place >= size && (step * 10) % size === 0);
  if (found === undefined) return grouped(place);
  return `${grouped(place / found[1])}${unit === 'bp' ? ` ${found[0]}b` : found[0]}`;
}

function emsOf(character: string): number {
  if (/[ ,.:;|!'()[\]fijlrt-]/.test(character)) return EMS.narrow;
  if (/[mwMW@%]|[^\0-\u052f]/u.test(character)) return EMS.wide;
  return /\p{Lu}/u.test(character) ? EMS.capital : EMS.usual;
}

export function widthOf(text: string, size: number = FONT_SIZE): number {
  return size * [...text].reduce((sum, character) => sum + emsOf(character), 0);
}

/** A text in lines that fit a width. They break at spaces, or inside a word that is too long for one. */
export function wrapped(text: string, width: number, size: number = FONT_SIZE): string[] {
  const lines = [''];
  for (const word of text.split(/(?<= )/)) {
    for (const piece of widthOf(word.trimEnd(), size) > width ? word : [word]) {
      const line = lines[lines.length - 1] + piece;
      if (widthOf(line.trimEnd(), size) > width) lines.push(piece);
      else lines[lines.length - 1] = line;
    }
  }
  return lines.map((line) => line.trimEnd());
}

/** A name that fits a width, less its middle if need be. */
export function shortened(name: string, width: number, size: number = FONT_SIZE): string {
  const characters = [...name];
  const cut = (kept: number): string =>
    [...characters.slice(0, Math.ceil(kept / 2)), '…', ...characters.slice(-(kept >> 1))].join('');
  if (widthOf(name, size) <= width) return name;
  let kept = Math.min(characters.length - 1, Math.floor(width / (size * EMS.narrow)));
  while (kept > 2 && widthOf(cut(kept), size) > width) kept--;
  return cut(Math.max(2, kept));
}
