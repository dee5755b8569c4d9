import type { Spec } from '@pal/pipeline';
import type { Picture, Sketch } from '@pal/pipeline/picture';
import { terminal } from './terminal';

/** Prints the picture of a search once that has ended, and gives the number of its hits. */
export async function draw(
  spec: Spec,
  search: (picture: Picture) => AsyncIterable<Iterable<Sketch>>,
): Promise<number> {
  // eslint-disable-next-line no-restricted-syntax -- No other format has to load the drawing code.
  const picture = new (await import('@pal/pipeline/picture')).Picture(spec);
  let count = 0;
  for await (const batch of search(picture)) {
    for (const sketch of batch) {
      picture.add(sketch);
      count++;
    }
  }
  terminal.write(picture.finish((note) => terminal.note(note)));
  return count;
}
