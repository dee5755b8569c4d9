/** The sum of a vector's bytes. @inline */
function sumOfLanes(bytes: v128): i32 {
  const sums = i32x4.extadd_pairwise_i16x8_u(i16x8.extadd_pairwise_i8x16_u(bytes));
  const halves = i32x4.add(sums, i32x4.shuffle(sums, sums, 2, 3, 0, 1));
  return i32x4.extract_lane(halves, 0) + i32x4.extract_lane(halves, 1);
}

export function sum(from: usize, to: usize): i32 {
  let total = 0;
  for (let at = from; at < to; at += 16) total += sumOfLanes(v128.load(at));
  return total;
}
