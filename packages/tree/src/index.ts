export { factorize } from './factorize';
export { PalindromeTree, type CountedPalindrome, type CountFilter } from './palindrome-tree';
