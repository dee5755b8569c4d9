/** What `pipeline` shares with this package. It is bundled from source, and is not published. */
export * from './eertree';
