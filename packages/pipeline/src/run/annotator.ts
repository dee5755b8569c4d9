/** Gives the records of a search their features, and tells of what does not fit. */
import type { Annotation } from '../features/annotation';
import { joinParts, NO_PARTS } from '../features/feature';
import { FeatureIndex } from '../features/feature-index';
import type { FeatureList } from '../features/feature-list';
import { missingTypes, type FeatureTypes } from '../features/types';
import type { Entry } from '../index/entry';
import type { RecordView } from '../index/indexed-record';
import type { Input, Inputs } from '../index/input';
import { fewWarnings, type Note } from '../read/notes';

export interface AnnotatorOptions {
  /** Whether the records' own features count. */
  takesOwn: boolean;
  annotation: Annotation | undefined;
  /** The types that the user chose, if any. */
  types: string[] | undefined;
  /** Overrides what the records say of themselves. */
  circular: boolean | undefined;
  note: Note;
}

/** What a search has met so far. */
interface Seen {
  firstName?: string;
  isAnnotated: boolean;
  types: Set<FeatureTypes>;
}

const NO_FEATURES = /* @__PURE__ */ new FeatureIndex(NO_PARTS, undefined);

export class Annotator {
  readonly #options: AnnotatorOptions;
  readonly #warn: Note;
  readonly #indexes = new WeakMap<FeatureList, { length: number; index: FeatureIndex }>();

  constructor(options: AnnotatorOptions) {
    this.#options = options;
    this.#warn = fewWarnings(options.note);
  }

  indexOf(record: RecordView): FeatureIndex {
    const { takesOwn, annotation, circular = record.circular } = this.#options;
    const own = takesOwn ? record.features : undefined;
    const given = annotation?.lists.get(record.name);
    const key = own ?? given;
    if (key === undefined) return NO_FEATURES;
    const { length } = record;
    const known = this.#indexes.get(key);
    if (known?.length === length && known.index.circle === (circular ? length : undefined))
      return known.index;
    const index = this.#build(record, [own, given], circular === true);
    this.#indexes.set(key, { length, index });
    return index;
  }

  /** Passes on the inputs, and at their end warns if they and the features have missed each other. */
  async *watch(inputs: Inputs): AsyncGenerator<Input> {
    const { annotation } = this.#options;
    const seen: Seen = { isAnnotated: false, types: new Set(annotation && [annotation.types]) };
    for await (const input of inputs) yield { ...input, batches: this.#watchOne(input, seen) };
    for (const warning of [this.#mismatch(seen), missingTypes(this.#options.types, seen.types)])
      if (warning !== undefined) this.#options.note(`warning: ${warning}`);
  }

  #build(record: RecordView, lists: (FeatureList | undefined)[], isCircle: boolean): FeatureIndex {
    const { name, length } = record;
    const [own, given] = lists.map((list) => list?.chosen(length, isCircle));
    if (own?.hasMisfits || given?.hasMisfits) {
      const cause = 'they may belong to another version of it';
      this.#warn(
        `features reach past the end of "${name}", which has ${length} positions: ${cause}`,
      );
    }
    return new FeatureIndex(
      joinParts(own ?? NO_PARTS, given ?? NO_PARTS),
      isCircle ? length : undefined,
    );
  }

  async *#watchOne({ batches, file, archive }: Input, seen: Seen): Input['batches'] {
    const { takesOwn, annotation, note } = this.#options;
    let hasOwn = false;
    function* each(batch: Iterable<Entry>): Generator<Entry> {
      for (const entry of batch) {
        seen.firstName ??= entry.name;
        seen.isAnnotated ||= annotation?.lists.has(entry.name) === true;
        if (entry.features) seen.types.add(entry.features.types);
        hasOwn ||= entry.features?.hasAny(entry.content?.length ?? Infinity) === true;
        yield entry;
      }
    }
    for await (const batch of batches) yield each(batch);
    if (!takesOwn || hasOwn) return;
    const advice = archive
      ? 'an index keeps none, so give --source or --annotation'
      : 'give them with --annotation';
    note(`warning: --features found no features in ${file ?? 'the input'}: ${advice}`);
  }

  #mismatch({ firstName, isAnnotated }: Seen): string | undefined {
    const { annotation } = this.#options;
    if (annotation === undefined || isAnnotated || firstName === undefined) return undefined;
    const [example] = annotation.lists.keys();
    if (example === undefined) return '--annotation holds no features';
    return `--annotation names no record of the input: it has "${example}", and the input has "${firstName}"`;
  }
}
