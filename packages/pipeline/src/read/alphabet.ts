export { isNucleotides, sureAlphabetOf, type Alphabet } from '@pal/dna/internal';
