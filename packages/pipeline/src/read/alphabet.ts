export { isNucleotides, sureAlphabetOf, type Alphabet } from '@pal/helpers';
