export * from '@pal/bits';
export * from '@pal/dna';
export * from '@pal/manacher-compact';
export * from '@pal/runs';
export * from '@pal/sdc';
export * from '@pal/serialize';
export * from '@pal/text';
export * from '@pal/tree';
export { longestPalindrome, type Substring } from './longest-palindrome';
