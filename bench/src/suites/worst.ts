/**
 * A hill-climbing search for the words that make each layout largest. It is seeded, so a run always
 * finds the same words. `WORST_STEPS=20000 npm run bench -- worst` searches for longer.
 */
import { CompactManacher, type LayoutName } from '@pal/manacher-compact';
import {
  FAMILIES,
  parseRecipe,
  printRecipe,
  seeded,
  spellRecipe,
  WORST_RECIPES,
  type Random,
  type Recipe,
} from '@pal/testkit';
import { bitsPerSymbol } from '../kit/baselines';
import { GENERATED_LENGTH } from '../kit/corpus';
import { LAYOUTS } from '../kit/layouts';
import { against, table, type Report } from '../kit/report';

/** The changes that one climb tries. */
const STEPS = Number(process.env.WORST_STEPS ?? 200);
/** A climb measures words of this length. Its last one is measured again at full length. */
const TRIAL_LENGTH = 50_000;
const MAX_RECIPE_STEPS = 60;
const MAX_COUNT = 2000;

/** Every layout's climbs start from these, and from its worst word so far. */
const STARTS = [
  'root: b a*65 b',
  'mixture: random2*128 random3*128',
  'mixture: random3*16 mirror1*4',
];

/** The bits a symbol that are proved. See docs/layouts.md. */
const PROVED: Partial<Record<LayoutName, number>> = { packed: 4.81, replay: 5.39 };

/** Changes a step's count or kind, drops a step, adds one, or says a few of them twice. */
function mutate({ family, steps }: Recipe, random: Random): Recipe {
  const { kinds } = FAMILIES[family];
  const at = random(steps.length);
  const step = steps[at];
  const fresh = { kind: kinds[random(kinds.length)], count: 1 + random(2 ** random(8)) };
  const counted = (count: number): typeof step => ({
    kind: step.kind,
    count: Math.min(Math.max(1, Math.round(count)), MAX_COUNT),
  });
  const choices = [
    [counted(step.count + 2 * random(2) - 1)],
    [counted(step.count * 2 ** (random(21) / 10 - 1))],
    [{ ...step, kind: fresh.kind }],
    steps.length > 2 ? [] : [fresh],
    [step, fresh],
    [...steps.slice(at, at + 1 + random(4)), step],
  ];
  const changed = [
    ...steps.slice(0, at),
    ...choices[random(choices.length)],
    ...steps.slice(at + 1),
  ];
  return { family, steps: changed.slice(0, MAX_RECIPE_STEPS) };
}

function indexOf(recipe: Recipe, layout: LayoutName, length: number): CompactManacher {
  return CompactManacher.from(spellRecipe(recipe, length), { layout });
}

/** The bytes of a trial, without the tables of `replay`, which count for nothing in a long word. */
function score(recipe: Recipe, layout: LayoutName): number {
  const index = indexOf(recipe, layout, TRIAL_LENGTH);
  return index.byteLength - (index.sizes().tables ?? 0);
}

/** Keeps each change that makes the index no smaller. */
function climb(start: Recipe, layout: LayoutName): Recipe {
  const random = seeded(STEPS);
  let [best, most] = [start, score(start, layout)];
  for (let step = 0; step < STEPS; step++) {
    let recipe = mutate(best, random);
    while (random(2) === 0) recipe = mutate(recipe, random);
    const bytes = score(recipe, layout);
    if (bytes >= most) [best, most] = [recipe, bytes];
  }
  return best;
}

/** The known word competes too, since a short trial can favor a word by chance. */
function search(layout: LayoutName): { bits: number; recipe: Recipe } {
  const known = parseRecipe(WORST_RECIPES[layout]);
  const found = [known, ...STARTS.map(parseRecipe)].map((start) => climb(start, layout));
  return [known, ...found]
    .map((recipe) => ({ recipe, bits: bitsPerSymbol(indexOf(recipe, layout, GENERATED_LENGTH)) }))
    .reduce((most, each) => (each.bits > most.bits ? each : most));
}

export function worst(): Report {
  const results = LAYOUTS.map(search);
  const sizes = table(
    ['Bits a symbol', 'Worst word found', 'Proved bound'],
    LAYOUTS.map((layout, i) => [
      `\`${layout}\``,
      against(results[i].bits, PROVED[layout]),
      `${PROVED[layout] ?? 'No constant'}`,
    ]),
  );
  const recipes = LAYOUTS.map(
    (layout, i) => `- ${layout}: \`${printRecipe(results[i].recipe)}\`\n`,
  );
  return { markdown: [sizes, recipes.join('')].join('\n'), excerpts: { worst: sizes } };
}
