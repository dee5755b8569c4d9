# Usage: Rscript biostrings.R FASTA MIN_ARM MAX_LOOP MISMATCHES WOBBLE OUT
# Writes the 0-based start and the end of each hit to OUT, and prints the seconds of the search alone:
# the best of three, or of as many as start within five seconds.
suppressPackageStartupMessages(library(Biostrings))
args <- commandArgs(trailingOnly = TRUE)
bases <- readDNAStringSet(args[1])[[1]]
limits <- as.integer(args[2:4])
seconds <- c()
while (length(seconds) < 3 && sum(seconds) < 5) {
  time <- system.time(
    hits <- findPalindromes(
      bases,
      min.armlength = limits[1], max.looplength = limits[2], max.mismatch = limits[3],
      allow.wobble = args[5] == "true"
    )
  )
  seconds <- c(seconds, time[["elapsed"]])
}
writeLines(sprintf("%d\t%d", start(hits) - 1L, end(hits)), args[6])
cat(min(seconds))
