# Times one rank test in R. Prints the seconds, then the answers, one a line.
#
# usage: Rscript ranks.R TASK coin|stats FILE
arguments <- commandArgs(trailingOnly = TRUE)
suppressPackageStartupMessages(library(coin))

first_half <- function(x) seq_along(x) <= length(x) / 2
eighths <- function(x) gl(8, length(x) / 8)
sampled <- approximate(nresample = 200000)
set.seed(1)

work <- switch(paste(arguments[1], arguments[2]),
  "SIGNED_RANK coin" = function(x) {
    zero <- numeric(length(x))
    pvalue(wilcoxsign_test(x ~ zero,
      distribution = "exact", alternative = "greater", zero.method = "Wilcoxon"
    ))
  },
  "RANK_SUM coin" = function(x) {
    group <- factor(!first_half(x))
    pvalue(wilcox_test(x ~ group, distribution = "exact", alternative = "greater"))
  },
  "SAMPLED_KRUSKAL coin" = function(x) pvalue(kruskal_test(x ~ eighths(x), distribution = sampled)),
  "SAMPLED_FRIEDMAN coin" = function(x) {
    subject <- gl(length(x) / 8, 1, length(x))
    pvalue(friedman_test(x ~ eighths(x) | subject, distribution = sampled))
  },
  "SIGNED_RANK stats" = function(x) wilcox.test(x, exact = TRUE, alternative = "greater")$p.value,
  "RANK_SUM stats" = function(x) {
    wilcox.test(x[first_half(x)], x[!first_half(x)], exact = TRUE, alternative = "greater")$p.value
  },
  "KENDALL stats" = function(x) {
    cor.test(x[first_half(x)], x[!first_half(x)], "greater", "kendall", exact = TRUE)$p.value
  },
  "ESTIMATE stats" = function(x) with(wilcox.test(x, conf.int = TRUE), c(estimate, conf.int))
)

values <- scan(arguments[3], quiet = TRUE)
invisible(work(head(values, 40))) # Loads and compiles what the timed run needs.
seconds <- NULL
while (length(seconds) < 5 && sum(seconds) < 1) {
  seconds <- c(seconds, system.time(answers <- work(values))[["elapsed"]])
}
writeLines(sprintf("%.17g", c(min(seconds), answers)))
