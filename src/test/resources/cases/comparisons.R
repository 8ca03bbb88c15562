# Writes comparisons.json, in about two minutes: Rscript comparisons.R > comparisons.json
suppressPackageStartupMessages(library(coin))
set.seed(1)
cases <- character()
json <- function(v) {
  if (is.matrix(v)) {
    sprintf("[%s]", toString(sapply(seq_len(nrow(v)), function(i) json(as.list(v[i, ])))))
  } else if (length(v) > 1 || is.list(v)) {
    sprintf("[%s]", toString(sapply(v, json)))
  } else if (is.character(v)) sprintf('"%s"', gsub('"', '\\\\"', v)) else sprintf("%.15g", v)
}
add <- function(expect, formula, ..., within = NULL) {
  cases <<- c(cases, sprintf(
    ' {"formula": %s, "expect": %s%s}', json(sprintf(formula, ...)), json(expect),
    if (is.null(within)) "" else sprintf(', "within": %g', within)
  ))
}

# Pairs. Conover's tests are the t-tests of a linear model of the ranks.
dose <- rep(c(5, 0, 10, 20), c(6, 9, 4, 7))
score <- round(rnorm(26, dose / 8) * 2)
trials <- matrix(round(rnorm(44, rep(c(0, 0.3, 1.2, 2), each = 11)) * 1.5), 11)
data <- list(dose = dose, score = score, trials = trials)

table_of <- function(labels, control, symbol, compare, adjust) {
  pairs <- if (is.na(control)) combn(labels, 2) else rbind(setdiff(labels, control), control)
  found <- apply(pairs, 2, function(pair) compare(pair[1], pair[2]))
  rows <- cbind(t(pairs), t(found), p.adjust(found[2, ], adjust))
  rbind(list("First", "Second", symbol, "p", "Adjusted p"), matrix(as.list(rows), ncol = 5))
}
by_z <- function(z) c(z, 2 * pnorm(-abs(z)))
by_range <- function(z) c(sqrt(2) * z, ptukey(sqrt(2) * abs(z), 4, Inf, lower.tail = FALSE))
by_model <- function(ranks, sample, block, a, b) {
  sample <- relevel(factor(sample), as.character(b))
  fit <- if (is.null(block)) lm(ranks ~ sample) else lm(ranks ~ sample + factor(block))
  coef(summary(fit))[paste0("sample", a), 3:4]
}
two <- function(a, b, ...) {
  wilcox_test(score ~ factor(dose, c(a, b)), data.frame(score, dose)[dose %in% c(a, b), ], ...)
}
ranks <- rank(score)
within_rows <- t(apply(trials, 1, rank))
friedman_z <- function(a, b) sum(within_rows[, a] - within_rows[, b]) / sqrt(11 * 4 * 5 / 6)
kruskal <- list(
  dunn = list("z", function(a, b) {
    by_z((mean(ranks[dose == a]) - mean(ranks[dose == b])) / sqrt(var(ranks) * (1 / sum(dose == a) + 1 / sum(dose == b))))
  }),
  conover = list("t", function(a, b) by_model(ranks, dose, NULL, a, b)),
  ranksum = list("W", function(a, b) {
    tails <- sapply(c("less", "greater"), function(side) pvalue(two(a, b, distribution = "exact", alternative = side)))
    c(statistic(two(a, b), "linear"), min(1, 2 * tails))
  }),
  dscf = list("q", function(a, b) by_range(statistic(two(a, b))))
)
friedman <- list(
  signrank = list("V", function(a, b) {
    d <- trials[, a] - trials[, b]
    exact <- wilcoxsign_test(trials[, a] ~ trials[, b], distribution = "exact", zero.method = "Wilcoxon")
    c(sum(rank(abs(d[d != 0]))[d[d != 0] > 0]), pvalue(exact))
  }),
  dunn = list("z", function(a, b) by_z(friedman_z(a, b))),
  conover = list("t", function(a, b) by_model(c(within_rows), c(col(trials)), c(row(trials)), a, b)),
  nemenyi = list("q", function(a, b) by_range(friedman_z(a, b)))
)
add_pairs <- function(tests, labels, controls, formula) {
  for (name in names(tests)) for (control in controls) {
    ranged <- tests[[name]][[1]] == "q" # R's ptukey has about eight decimals.
    add(
      table_of(labels, control, tests[[name]][[1]], tests[[name]][[2]], if (ranged) "none" else "holm"),
      formula, name, if (is.na(control)) "" else paste0(",", control), within = if (ranged) 1e-8
    )
  }
}
add_pairs(kruskal, unique(dose), c(NA, 0), 'KRUSKAL.PAIRS(@score,@dose,,,"%s"%s)')
add_pairs(friedman, 1:4, c(NA, 3), 'FRIEDMAN.PAIRS(@trials,,,"%s"%s)')

# Intervals for effects, from the table of all signs.
cliff <- function(x, y, level) {
  signs <- sign(outer(x, y, "-"))
  n <- length(x)
  m <- length(y)
  d <- mean(signs)
  v <- (sum((rowSums(signs) - m * d)^2) + sum((colSums(signs) - n * d)^2) - sum((signs - d)^2)) / (n * m * (n - 1) * (m - 1))
  t <- qt((1 + level) / 2, n + m - 2)
  # The limits are the deltas at t standard errors, with the variance in proportion to 1 - delta^2.
  a <- (1 - d^2) + t^2 * v
  c(sort(Re(polyroot(c(d^2 * (1 - d^2) - t^2 * v, -2 * d * (1 - d^2), a)))), level)
}
fisher <- function(r, error, level) c(tanh(atanh(r) + c(-1, 1) * qnorm((1 + level) / 2) * error), level)
fisher_two <- function(x, y, level) {
  fisher(mean(sign(outer(x, y, "-"))), sqrt((length(x) + length(y) + 1) / (3 * length(x) * length(y))), level)
}
fisher_one <- function(signs, sizes, level) {
  n <- length(signs)
  fisher(weighted.mean(signs, rank(sizes)), sqrt(sum((1:n)^2)) / sum(1:n), level)
}
x <- data$x <- round(rnorm(13, 1) * 2)
y <- data$y <- round(rnorm(8) * 4)
low <- data$low <- c(1, 2, 4, 4)
high <- data$high <- c(6, 7, 7, 8, 9)
add(t(cliff(x, y, 0.95)), "RANKSUM.EFFECTCI(@x,@y)")
add(t(cliff(y, x, 0.99)), "RANKSUM.EFFECTCI(@y,@x,99)")
add(t(fisher_two(x, y, 0.9)), 'RANKSUM.EFFECTCI(@x,@y,0.9,,"fisher")')
add(t(fisher_one(sign(x - 1)[x != 1], abs(x - 1)[x != 1], 0.95)), "SIGNRANK.EFFECTCI(@x,1)")
met <- list(c(1, 2, 4, 5), c(5, 7, 7, 8, 9))
add(t(replace(cliff(met[[1]], met[[2]], 0.95), 1, -1)), "RANKSUM.EFFECTCI(@low,@high)")
add(t(replace(fisher_two(met[[2]], met[[1]], 0.95), 2, 1)), 'RANKSUM.EFFECTCI(@high,@low,,,"fisher")')
add(t(replace(fisher_one(c(0, 1, 1, 1, 1), high, 0.95), 2, 1)), "SIGNRANK.EFFECTCI(@high)")
add(t(replace(fisher_one(c(-1, -1, -1, 0), 5 - low, 0.95), 1, -1)), "SIGNRANK.EFFECTCI(@low,5)")

# Power, by 100,000 plain simulations, on both sides of each change of method.
draw <- list(
  normal = rnorm, laplace = function(n) (rexp(n) - rexp(n)) / sqrt(2), cauchy = rcauchy,
  logistic = function(n) rlogis(n, 0, sqrt(3) / pi), uniform = function(n) runif(n, -sqrt(3), sqrt(3)),
  "t(3)" = function(n) rt(n, 3)
)
rejected <- function(statistics, most, quantile, alpha, side) {
  below <- quantile(if (side == "two-sided") alpha / 2 else alpha)
  mean((side != "greater" & statistics < below) | (side != "less" & statistics > most - below))
}
for (d in list(
  list(3, 5, 2, 0.05, "two-sided", "normal"), list(30, 12, -0.8, 0.01, "less", "t(3)"),
  list(1, 160, 2, 0.05, "two-sided", "normal"), list(400, 4, 1.2, 0.05, "greater", "uniform"),
  list(60, 151, 0.6, 0.001, "two-sided", "cauchy"), list(151, 151, 0.3, 0.05, "two-sided", "laplace"),
  list(151, 170, -0.58, 1e-6, "two-sided", "normal")
)) {
  n <- d[[1]]
  m <- d[[2]]
  u <- replicate(1e5, sum(which(order(c(draw[[d[[6]]]](n) + d[[3]], draw[[d[[6]]]](m))) <= n))) - n * (n + 1) / 2
  add(rejected(u, n * m, function(p) qwilcox(p, n, m), d[[4]], d[[5]]),
    'RANKSUM.POWER(%g,%g,%g,%G,"%s","%s")', n, m, d[[3]], d[[4]], d[[5]], d[[6]], within = 0.01)
}
for (d in list(
  list(6, 1.5, 0.05, "two-sided", "logistic"), list(40, -0.3, 0.1, "less", "uniform"),
  list(151, 0.2, 0.05, "two-sided", "normal"), list(151, 0.42, 1e-6, "two-sided", "uniform"),
  list(200, 0.3, 0.01, "greater", "cauchy")
)) {
  n <- d[[1]]
  v <- replicate(1e5, {
    x <- draw[[d[[5]]]](n) + d[[2]]
    sum(which(x[order(abs(x))] > 0))
  })
  add(rejected(v, n * (n + 1) / 2, function(p) qsignrank(p, n), d[[3]], d[[4]]),
    'SIGNRANK.POWER(%g,%g,%G,"%s","%s")', n, d[[2]], d[[3]], d[[4]], d[[5]], within = 0.01)
}
# For a small shift of normal data, the t-test needs 3/pi as many values.
add(power.t.test(delta = 0.05, power = 0.9)$n * pi / 3, "RANKSUM.SIZE(0.05,0.9)", within = 5)
add(power.t.test(delta = 0.05, power = 0.8, type = "one.sample")$n * pi / 3, "SIGNRANK.SIZE(-0.05,0.8)", within = 3)

cat('{"about": "Comparisons of pairs, intervals for effects, and the power of rank tests. Values from R 4.2 and coin, by comparisons.R.",\n"data": {\n')
cat(paste(sprintf(' "%s": %s', names(data), sapply(data, json)), collapse = ",\n"))
cat('\n},\n"cases": [\n', paste(cases, collapse = ",\n"), "\n]}\n", sep = "")
