export interface Progress {
  task: string;
  fraction: number;
}

/** Hears how a long call is going. */
export interface Reporter {
  progress(progress: Progress): void;
  note(message: string): void;
}
