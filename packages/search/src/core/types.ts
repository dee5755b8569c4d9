/** The types of the options and the rows of each kind, which follow from the command's tables. */
import type {
  CommonTable,
  KindTypes,
  PlainValue,
  ReadingTable,
  SummaryFormat,
  SummaryRow,
} from '@pal/pipeline/types';

/** The content of a file, in any format that the command reads, gzipped or not. A string is never a path. */
export type SearchInput =
  | string
  | ArrayBuffer
  | ArrayBufferView
  | Blob
  | ReadableStream<Uint8Array | string>
  | AsyncIterable<Uint8Array | string>;

/** A kind of search, which is a command of `pal`. */
export type SearchKind = keyof KindTypes;

type OptionsOf<Table, Input> = {
  [K in keyof Table]?:
    | (Table[K] extends { type: 'file' }
        ? Input
        : Table[K] extends { type: 'files' }
          ? Input | Input[]
          : PlainValue<Table[K]>)
    | undefined;
};

export interface ReadControls {
  /** Aborting it rejects the loop, with its reason. */
  signal?: AbortSignal | undefined;
  /** Gets what the command would say on standard error. A warning has `warning: ` in it. */
  onNote?: ((message: string) => void) | undefined;
}

export interface SearchControls extends ReadControls {
  /** Gets the share of each record that has been searched, from 0 to 1, and the record's name. */
  onProgress?: ((fraction: number, record: string) => void) | undefined;
}

/** The flags of a kind's command in camel case, with `signal`, `onProgress` and `onNote`. */
export type SearchOptions<Kind extends SearchKind, Input = SearchInput> = SearchControls &
  OptionsOf<KindTypes[Kind]['options'] & CommonTable, Input> & {
    /** Stands for a set of options. One that is given wins. */
    preset?: KindTypes[Kind]['preset'] | undefined;
  };

export type ReadOptions<Input> = ReadControls & OptionsOf<ReadingTable, Input>;

/** An object of `--format jsonl`, for a search without `per`. */
export type SearchRow<Kind extends SearchKind> = KindTypes[Kind]['row'];

/** A search, which runs as it is read. Leaving a loop over it early frees the input and the threads. */
export interface SearchResults<Row, Format = string> extends AsyncIterable<Row> {
  /** Runs it for what the command prints in a format, in pieces. The default is `tsv`. */
  text(format?: Format): AsyncIterable<string>;
}

export type KindResults<Kind extends SearchKind> = SearchResults<
  SearchRow<Kind>,
  KindTypes[Kind]['format']
>;

/** Options in which `per` is given, for a kind that has it. */
export type Summarized<Options> = 'per' extends keyof Options
  ? Options & { per: string | number }
  : never;

export type SummaryResults = SearchResults<SummaryRow, SummaryFormat>;

/** A record of a sequence file. */
export interface SequenceRecord {
  /** Its name, which no other record of the file has. */
  name: string;
  /** Its letters in upper-case ASCII, as `DnaIndex.from` takes them. */
  sequence: Uint8Array;
  /** Whether its file marks it as a circle. */
  circular: boolean;
}
