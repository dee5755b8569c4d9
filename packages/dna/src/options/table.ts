/**
 * An option is one row of a table. Its type, default and check in the library come from that row, and
 * so do its flag and help in the command and its field in the playground.
 */

export interface Described {
  /** As it is typed, with the name of its value: `--min-arm <n>`. */
  flag: string;
  help: string;
  /** In a form: its name, a few words beside it, and whether it is folded away. */
  label: string;
  hint?: string;
  isRare?: boolean;
  /** It needs mode dna or mirror. */
  forNucleotides?: boolean;
  /** The option that it needs, or the mode that it cannot go with, and why. */
  needs?: [key: string, why: string];
  notIn?: [mode: 'mirror', why: string];
  /** If the index alone cannot answer once it is set, what the bases are needed for. */
  needsBases?: string;
}

export interface NumberOption extends Described {
  /** A `number` may have a fraction. */
  type: 'integer' | 'number';
  min: number;
  max?: number;
  /** What holds if it is not given. Without one, it sets no limit. */
  default?: number;
  /** The option that it may not pass. */
  atMost?: string;
  /** A program may also give it 0 or `Infinity`, as a limit that was computed can be. */
  isLimit?: boolean;
}

export interface SwitchOption extends Described {
  type: 'switch';
  /** If it can be turned off too, the help of `--no-FLAG`. */
  off?: string;
}

export interface ChoiceOption extends Described {
  type: 'choice';
  choices: readonly string[];
  default?: string;
}

export type LibraryOption = NumberOption | SwitchOption | ChoiceOption;
export type LibraryTable = Record<string, LibraryOption>;

export type ValueOf<O> = O extends { choices: readonly (infer C)[] }
  ? C
  : O extends { type: 'switch' }
    ? boolean
    : number;

/** What a caller gives for the options of a table. */
export type Given<T> = { [K in keyof T]?: ValueOf<T[K]> | undefined };

/** The same, checked and with the defaults. A number with no default may still be undefined. */
export type Checked<T> = {
  [K in keyof T]:
    ValueOf<T[K]> | (T[K] extends { default: unknown } | SwitchOption ? never : undefined);
};
