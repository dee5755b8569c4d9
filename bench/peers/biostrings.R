# Usage: Rscript biostrings.R FASTA MIN_ARM MAX_LOOP OUT
# Writes the 0-based start and the end of each hit to OUT, and prints the seconds of the search alone.
suppressPackageStartupMessages(library(Biostrings))
args <- commandArgs(trailingOnly = TRUE)
bases <- readDNAStringSet(args[1])[[1]]
seconds <- system.time(
  hits <- findPalindromes(bases, min.armlength = as.integer(args[2]), max.looplength = as.integer(args[3]))
)[["elapsed"]]
writeLines(sprintf("%d\t%d", start(hits) - 1L, end(hits)), args[4])
cat(seconds)
