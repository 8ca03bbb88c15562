# Midrank's cell functions in R, with R's own tests and distributions wherever it has them.

numbers <- function(x) {
  stopifnot(is.numeric(x))
  c(x[!is.na(x)])
}
# Rounding makes differences tie as the decimals do.
SAMPLE.DIFF <- function(x, y) {
  d <- x - y
  ifelse(abs(d) < 1e-50, d, round(d, 9))
}
differences <- function(data, versus) numbers(SAMPLE.DIFF(data, versus))
STDEV <- sd
# Midrank's tables have a row of headings. A vector stands for a row or for a column.
INDEX <- function(table, row, column) if (is.data.frame(table)) table[row - 1, column] else table[row * column]
PVALUE.ADJUST <- function(p, adjust = "holm") p.adjust(p, switch(adjust, bh = "BH", by = "BY", adjust))

# Sides and tails

side <- function(alternative) match.arg(alternative, c("two-sided", "greater", "less"))
r_side <- function(alternative) sub("-", ".", side(alternative))
each_tail <- function(alpha, alternative) if (side(alternative) == "two-sided") alpha / 2 else alpha
p_value <- function(less, greater, alternative) {
  switch(side(alternative), less = less, greater = greater, min(1, 2 * min(less, greater)))
}
normal_p <- function(excess, sd, alternative, method) {
  half <- if (method == "normal-cc") 0.5 else 0
  if (sd == 0) 1 else p_value(pnorm((excess + half) / sd), pnorm((half - excess) / sd), alternative)
}
is_exact <- function(method) method %in% c("auto", "exact")
at_most <- function(p, limit) p <= limit * (1 + 1e-12)

# Lower, upper and level; `tails` are the chances beyond the two limits.
limits <- function(lower, upper, tails, part, alternative, ends = NA) {
  open <- side(alternative) == c("less", "greater")
  all <- c(ifelse(open, ends, c(lower, upper)), 1 - sum(tails[!open]))
  if (part == "") all else all[match(part, c("lower", "upper", "level"))]
}

# Order statistics as limits. `cdf` is that of the count of values below the true one.
ordered_limits <- function(values, cdf, mean, sd, confidence, part, alternative, method) {
  stopifnot(confidence < 1)
  values <- sort(values)
  n <- length(values)
  tail <- each_tail(1 - confidence, alternative)
  below <- cdf(0:(n - 1))
  i <- sum(at_most(below, tail))
  j <- n + 1 - sum(at_most(1 - below, tail))
  guess <- mean + c(0, 1) + c(-1, 1) * qnorm(1 - tail) * sd
  ranks <- switch(method, exact = , interpolated = c(i, j), normal = c(floor(guess[1]), ceiling(guess[2])),
                  "normal-nearest" = round(guess), shortest = {
    pairs <- expand.grid(i = 1:n, j = 1:n)
    level <- round(below[pairs$j] - below[pairs$i], 12)
    unlist(pairs[order(level < confidence, pairs$j - pairs$i, -level, pairs$i)[1], ])
  })
  ranks <- pmin(pmax(ranks, 1), n)
  if (method != "interpolated") {
    return(limits(values[ranks[1]], values[ranks[2]], c(below[ranks[1]], 1 - below[ranks[2]]), part, alternative))
  }
  # Nyblom (1992)
  between <- function(r, level) {
    q <- mean / n
    weight <- 1 / (1 + r * (1 - q) * (cdf(r) - level) / ((n - r) * q * (level - cdf(r - 1))))
    (1 - weight) * values[r] + weight * values[r + 1]
  }
  limits(between(max(i, 1), tail), between(min(j, n) - 1, 1 - tail), c(tail, tail), part, alternative)
}

critical <- function(values, chance, alpha, part, alternative) {
  tail <- each_tail(alpha, alternative)
  low <- at_most(cumsum(chance), tail) & side(alternative) != "greater"
  high <- at_most(rev(cumsum(rev(chance))), tail) & side(alternative) != "less"
  all <- c(max(values[low], -Inf), min(values[high], Inf), sum(chance[low | high]))
  if (part == "") all else all[match(part, c("lower", "upper", "level"))]
}

# Counts

BINOMTEST.Z <- function(k, n, p0) (k - n * p0) / sqrt(n * p0 * (1 - p0))
BINOMTEST.P <- function(k, n, p0, alternative = "two-sided", method = "auto") {
  if (method == "exact-minlike") return(binom.test(k, n, p0, r_side(alternative))$p.value)
  if (is_exact(method)) p_value(pbinom(k, n, p0), pbinom(k - 1, n, p0, FALSE), alternative)
  else normal_p(k - n * p0, sqrt(n * p0 * (1 - p0)), alternative, method)
}
BINOMTEST.CRIT <- function(n, p0, alpha = 0.05, part = "", alternative = "two-sided") {
  critical(0:n, dbinom(0:n, n, p0), alpha, part, alternative)
}
PROPORTION.SE <- function(k, n) sqrt(k / n * (1 - k / n) / n)
PROPORTION.CI <- function(k, n, confidence = 0.95, part = "", alternative = "two-sided", method = "exact") {
  tail <- each_tail(1 - confidence, alternative)
  both <- switch(method, exact = binom.test(k, n, conf.level = 1 - 2 * tail)$conf.int,
                 wilson = prop.test(k, n, conf.level = 1 - 2 * tail, correct = FALSE)$conf.int,
                 wald = k / n + qnorm(c(tail, 1 - tail)) * PROPORTION.SE(k, n))
  limits(both[1], both[2], c(tail, tail), part, alternative, c(0, 1))
}

# Signs and quantiles

SIGNTEST.S <- function(data, versus = 0) sum(differences(data, versus) > 0)
signs <- function(data, versus) sum(differences(data, versus) != 0)
SIGNTEST.Z <- function(data, versus = 0) BINOMTEST.Z(SIGNTEST.S(data, versus), signs(data, versus), 0.5)
SIGNTEST.P <- function(data, versus = 0, alternative = "two-sided", method = "auto") {
  BINOMTEST.P(SIGNTEST.S(data, versus), signs(data, versus), 0.5, alternative, method)
}
QUANTILETEST.P <- function(data, q, versus, alternative = "two-sided") {
  n <- length(data)
  p_value(pbinom(sum(data < versus) - 1, n, q, FALSE), pbinom(sum(data <= versus), n, q), alternative)
}
QUANTILE.CI <- function(data, q, confidence = 0.95, part = "", alternative = "two-sided", method = "exact") {
  n <- length(numbers(data))
  ordered_limits(numbers(data), function(k) pbinom(k, n, q), n * q, sqrt(n * q * (1 - q)), confidence, part, alternative, method)
}
MEDIAN.CI <- function(data, confidence = 0.95, part = "", alternative = "two-sided", method = "exact") {
  QUANTILE.CI(data, 0.5, confidence, part, alternative, method)
}

# Signed ranks

signed_ranks <- function(data, versus, zeros = "drop") {
  d <- differences(data, versus)
  if (zeros == "drop") d <- d[d != 0]
  ranks <- rank(abs(d)) * ifelse(d < 0, -1, 1)
  if (zeros == "pratt") ranks[d != 0] else ranks
}
signed_sd <- function(r, method) sqrt(sum(if (method == "normal-plain") seq_along(r)^2 else r^2)) / 2
SIGNRANK.V <- function(data, versus = 0, zeros = "drop") sum(pmax(signed_ranks(data, versus, zeros), 0))
SIGNRANK.W <- function(data, versus = 0, zeros = "drop") sum(signed_ranks(data, versus, zeros))
SIGNRANK.EFFECT <- function(data, versus = 0, zeros = "drop") {
  SIGNRANK.W(data, versus, zeros) / sum(abs(signed_ranks(data, versus, zeros)))
}
SIGNRANK.Z <- function(data, versus = 0, method = "normal", zeros = "drop") {
  SIGNRANK.W(data, versus, zeros) / 2 / signed_sd(signed_ranks(data, versus, zeros), method)
}
SIGNRANK.P <- function(data, versus = 0, alternative = "two-sided", method = "auto", zeros = "drop") {
  r <- signed_ranks(data, versus, zeros)
  if (!is_exact(method)) return(normal_p(sum(r) / 2, signed_sd(r, method), alternative, method))
  p_value(tossed_at_most(2 * abs(r), 2 * sum(r[r > 0])), tossed_at_most(2 * abs(r), -2 * sum(r[r < 0])), alternative)
}
SIGNRANK.DIST <- function(v, n, cumulative = TRUE) if (cumulative) psignrank(v, n) else dsignrank(v, n)
SIGNRANK.CRIT <- function(n, alpha = 0.05, part = "", alternative = "two-sided") {
  v <- 0:(n * (n + 1) / 2)
  critical(v, dsignrank(v, n), alpha, part, alternative)
}
SIGNRANK.STEPS <- function(data, versus) {
  r <- signed_ranks(data, versus)
  data.frame(differences(data, versus), abs(differences(data, versus)), abs(r), r)
}
HL.WALSH <- function(data) {
  sums <- outer(numbers(data), numbers(data), "+")
  cbind(sort(sums[upper.tri(sums, diag = TRUE)]) / 2)
}
HL.ESTIMATE <- function(data) median(HL.WALSH(data))
SIGNRANK.CI <- function(data, confidence = 0.95, part = "", alternative = "two-sided", method = "exact") {
  n <- length(numbers(data))
  ordered_limits(HL.WALSH(data), function(v) cumsum(dsignrank(v, n)), n * (n + 1) / 4, signed_sd(1:n, ""),
                 confidence, part, alternative, method)
}

# Rank sums

RANKSUM.W <- function(x, y) sum(rank(c(numbers(x), numbers(y)))[seq_along(x)])
RANKSUM.U <- function(x, y) unname(wilcox.test(x, y, exact = FALSE)$statistic)
RANKSUM.EFFECT <- function(x, y) mean(sign(outer(x, y, "-")))
rank_sum_sd <- function(ranks, n) sqrt(var(ranks) * n * (length(ranks) - n) / length(ranks))
RANKSUM.Z <- function(x, y) (RANKSUM.U(x, y) - length(x) * length(y) / 2) / rank_sum_sd(rank(c(x, y)), length(x))
RANKSUM.P <- function(x, y, alternative = "two-sided", method = "auto") {
  r <- rank(c(x, y))
  n <- length(x)
  mean <- n * mean(r)
  excess <- RANKSUM.W(x, y) - mean
  below <- function(by) drawn_at_most(2 * r, n, round(2 * (mean + by)))
  above <- function(by) drawn_at_most(2 * (length(r) + 1 - r), n, round(2 * (mean - by)))
  if (method == "exact-distance") min(1, below(-abs(excess)) + above(abs(excess)))
  else if (is_exact(method)) p_value(below(excess), above(excess), alternative)
  else normal_p(excess, rank_sum_sd(if (method == "normal-plain") seq_along(r) else r, n), alternative, method)
}
RANKSUM.DIST <- function(w, n, m) pwilcox(w - n * (n + 1) / 2, n, m)
RANKSUM.CRIT <- function(n, m, alpha = 0.05, part = "", alternative = "two-sided", method = "exact") {
  if (method == "normal") return(c(qnorm(c(alpha / 2, 1 - alpha / 2), n * (n + m + 1) / 2, rank_sum_sd(1:(n + m), n)), alpha))
  critical(0:(n * m) + n * (n + 1) / 2, dwilcox(0:(n * m), n, m), alpha, part, alternative)
}
RANKSUM.STEPS <- function(x, y) data.frame(c(x, y), rep(1:2, c(length(x), length(y))), rank(c(x, y)))[order(c(x, y)), ]
HL.SHIFT <- function(x, y) median(outer(numbers(x), numbers(y), "-"))
RANKSUM.CI <- function(x, y, confidence = 0.95, part = "", alternative = "two-sided", method = "exact") {
  n <- length(x)
  m <- length(y)
  ordered_limits(outer(x, y, SAMPLE.DIFF), function(u) pwilcox(u, n, m), n * m / 2, rank_sum_sd(1:(n + m), n),
                 confidence, part, alternative, method)
}

# Three or more samples

long <- function(data, groups) {
  if (is.null(groups)) groups <- colnames(data)[col(data)]
  na.omit(data.frame(value = c(data), group = factor(groups, unique(groups))))
}
KRUSKAL.H <- function(data, groups = NULL) unname(kruskal.test(value ~ group, long(data, groups))$statistic)
KRUSKAL.P <- function(data, groups = NULL, method = "auto") {
  if (method == "chi-square") return(kruskal.test(value ~ group, long(data, groups))$p.value)
  r <- matrix(rank(data, na.last = "keep"), nrow(data))
  mean(dealt_squares(c(r), nrow(r)) >= sum(colSums(r)^2))
}
pairs_table <- function(names, test) {
  pairs <- combn(names, 2)
  figures <- mapply(test, pairs[1, ], pairs[2, ], USE.NAMES = FALSE)
  data.frame(t(pairs), t(figures), p.adjust(figures[2, ]))
}
KRUSKAL.PAIRS <- function(data) {
  all <- long(data, NULL)
  r <- split(rank(all$value), all$group)
  pairs_table(names(r), function(a, b) {
    z <- (mean(r[[a]]) - mean(r[[b]])) / sqrt(var(unlist(r)) * sum(1 / lengths(r[c(a, b)])))
    c(z, 2 * pnorm(-abs(z)))
  })
}
FRIEDMAN.Q <- function(data) unname(friedman.test(data)$statistic)
FRIEDMAN.P <- function(data, method = "auto") {
  if (method == "chi-square") return(friedman.test(data)$p.value)
  r <- t(apply(na.omit(data), 1, rank))
  mean(arranged_squares(r) >= sum(colSums(r)^2))
}
FRIEDMAN.PAIRS <- function(data) {
  data <- na.omit(data)
  pairs_table(colnames(data), function(a, b) c(SIGNRANK.V(data[, a], data[, b]), SIGNRANK.P(data[, a], data[, b])))
}

# Means and normality

MEANTEST.T <- function(data, versus = 0, sigma = sd(data - versus)) mean(data - versus) / sigma * sqrt(length(data))
MEANTEST.P <- function(data, versus = 0, alternative = "two-sided", sigma = NULL) {
  if (is.null(sigma)) t.test(data - versus, alternative = r_side(alternative))$p.value
  else normal_p(MEANTEST.T(data, versus, sigma), 1, alternative, "normal")
}
MEAN.CI <- function(data, confidence = 0.95, part = "", alternative = "two-sided", sigma = NULL) {
  tail <- each_tail(1 - confidence, alternative)
  both <- if (is.null(sigma)) t.test(data, conf.level = 1 - 2 * tail)$conf.int
          else qnorm(c(tail, 1 - tail), mean(data), sigma / sqrt(length(data)))
  limits(both[1], both[2], c(tail, tail), part, alternative)
}
SHAPIRO.W <- function(data) unname(shapiro.test(data)$statistic)
SHAPIRO.P <- function(data) shapiro.test(data)$p.value

# Power

both_tails <- function(less, greater, alternative) switch(side(alternative), less = less, greater = greater, less + greater)
first_size <- function(power_at, power, from = 1) {
  while (power_at(from) < power) from <- from + 1
  from
}
MEANTEST.POWER <- function(n, effect, alpha = 0.05, alternative = "two-sided", method = "t") {
  df <- if (method == "t") n - 1 else Inf
  beyond <- function(shift) pt(qt(each_tail(alpha, alternative), df, lower.tail = FALSE), df, shift * sqrt(n), FALSE)
  both_tails(beyond(-effect), beyond(effect), alternative)
}
MEANTEST.SIZE <- function(effect, power, ...) first_size(function(n) MEANTEST.POWER(n, effect, ...), power, 2)
BINOMTEST.POWER <- function(n, p0, p, alpha = 0.05, alternative = "two-sided", method = "exact") {
  if (method == "exact") {
    region <- BINOMTEST.CRIT(n, p0, alpha, "", alternative)
    return(pbinom(region[1], n, p) + pbinom(region[2] - 1, n, p, FALSE))
  }
  margin <- qnorm(1 - each_tail(alpha, alternative)) * sqrt(p0 * (1 - p0) / n)
  beyond <- function(shift) pnorm(shift - margin, sd = sqrt(p * (1 - p) / n))
  both_tails(beyond(p0 - p), beyond(p - p0), alternative)
}
BINOMTEST.SIZE <- function(p0, p, power, ...) first_size(function(n) BINOMTEST.POWER(n, p0, p, ...), power)
SIGNTEST.POWER <- function(n, ...) BINOMTEST.POWER(n, 0.5, ...)
SIGNTEST.SIZE <- function(...) BINOMTEST.SIZE(0.5, ...)
PROPORTION.SIZE <- function(margin, confidence = 0.95) ceiling((qnorm((1 + confidence) / 2) / 2 / margin)^2)
POWER.SIM <- function(test, distribution, n, shift, alpha = 0.05, alternative = "two-sided") {
  if (test == "z") return(MEANTEST.POWER(n, shift, alpha, alternative, "z"))
  if (test == "sign" && distribution == "laplace") return(SIGNTEST.POWER(n, 1 - exp(-sqrt(2) * shift) / 2, alpha, alternative))
  stopifnot(distribution == "t(2)")
  run <- switch(test, t = t.test, signrank = wilcox.test)
  set.seed(1)
  mean(replicate(10000, run(rt(n, 2) + shift, alternative = r_side(alternative))$p.value) <= alpha)
}
