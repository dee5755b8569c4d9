/** Files that hold their text inside something else: those of office programs, web pages and XML. */

const SAVE_AS_CSV = 'save the sheet as CSV, or copy its cells into a text file';
const SAVE_AS_TEXT = 'save it as plain text';

/** These are zip archives or compound files, and are known by the names of their parts. */
const OFFICE: [RegExp, string][] = [
  [
    /^PK\cC\cD[^]*xl\/(?:workbook|worksheets|_rels|styles|theme)/,
    `an Excel workbook: ${SAVE_AS_CSV}`,
  ],
  [/^PK\cC\cD[^]*opendocument\.spreadsheet/, `an OpenDocument spreadsheet: ${SAVE_AS_CSV}`],
  [/^PK\cC\cD[^]*Index\/[\w/]+\.iwa/, `a file of Numbers or Pages: export it as CSV or plain text`],
  [
    /^PK\cC\cD[^]*(?:word\/(?:document|_rels)|opendocument\.text)/,
    `a word processor's document: ${SAVE_AS_TEXT}`,
  ],
  [/^\xd0\xcf\cQ\xe0\xa1\xb1/, 'a file of Excel or Word: save it as CSV or plain text'],
];

/** What may stand before the first element, and then that element's name. */
const ROOT =
  /^(?:<(?:\?[^>]*|!--(?:(?!-->)[^])*--|!DOCTYPE[^>]*)>\s*){0,20}<([A-Za-z][\w:.-]*)[\s/>]/i;
const HTML_ROOT = /^(?:html|head|body|meta|title|h1|pre|div|p|table|span|br|center|script)$/i;
const ERROR_WORDS =
  '\\b(?:error|not found|denied|forbidden|unavailable|unauthorized|bad (?:request|gateway)|too many|time-?out|moved|redirect|(?:log|sign) ?in|just a moment|[345]0\\d)';
const ERROR_PAGE = new RegExp(
  `<(?:title|h1)[^>]{0,99}>[^<]{0,99}${ERROR_WORDS}|<error(?:>\\s*(?!</)\\S| )`,
  'i',
);
const JSON_ERROR = /^\{\s*"(?:errors?|messages?|detail)"\s*:/i;
const SEQUENCE =
  /(?<![a-z])(?:(?=[acgtun]{0,11}c)(?=[acgtun]{0,11}g)[acgtun]{12}|(?:[acgtun]{10} ){2})|<(?:\w+:)?(?:elements|sequence|residues|INSDSe[tq]|GBSe[tq]|TSeq|Bioseq|uniprot|seqXML|Blast(?:Output|XML2)|phyloxml|nexml)/i;

export interface Document {
  /** Such as "HTML". */
  what: string;
  advice: string;
  /** Whether it has no sign of a sequence or of a failed download, so that it may be meant as prose. */
  mayBeProse: boolean;
}

/** What an office program's binary file is, and what to do with it. `start` is its bytes as Latin-1. */
export function officeFileOf(start: string): string | undefined {
  return OFFICE.find(([sign]) => sign.test(start))?.[1];
}

function markupOf(text: string): string | undefined {
  const root = ROOT.exec(text)?.[1];
  if (/^<!DOCTYPE html/i.test(text) || HTML_ROOT.test(root ?? '')) return 'HTML';
  const isXml =
    text.startsWith('<?xml') || (root && (text.includes(`</${root}>`) || text.includes('xmlns')));
  if (!isXml) return undefined;
  return text.includes('sbols.org') ? 'SBOL, a kind of XML' : 'XML';
}

/** `text` has no blanks at its start. */
export function documentOf(text: string): Document | undefined {
  if (text.startsWith('{\\rtf')) return { what: 'RTF', advice: SAVE_AS_TEXT, mayBeProse: false };
  const advice = 'download the sequence again';
  if (JSON_ERROR.test(text)) return { what: 'an error message in JSON', advice, mayBeProse: true };
  const what = markupOf(text);
  if (what === undefined) return undefined;
  if (ERROR_PAGE.test(text)) return { what: `an error page in ${what}`, advice, mayBeProse: false };
  return { what, advice: 'save the sequence as FASTA', mayBeProse: !SEQUENCE.test(text) };
}
