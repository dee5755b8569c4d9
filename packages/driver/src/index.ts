export { ArmIndex, type ArmPair } from './arm-index';
export { searchPiece, type Batch } from './batch';
export * from './kernel';
export { listHits } from './list';
export { outermost } from './outermost';
export { palindromeKernel, searchIndex, withMiddles } from './palindromes';
export { inTurn, type Runner, type Work } from './runner';
export { PLAN, type Plan, type Search } from './search';
export { fallingScores, ROUND_SCORES, topHits } from './top';
