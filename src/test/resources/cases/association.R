# Writes association.json: Rscript association.R > association.json
# The tests of correlation, trend, unequal spread and 2 x 2 tables, from R's own tests and by enumeration.
set.seed(2)
cases <- character()
sets <- character()
SIDES <- c("two-sided", "greater", "less")

add <- function(expect, formula, within = NULL) {
  shown <- ifelse(is.finite(expect), sprintf("%.17g", expect), '"#N/A"')
  value <- if (length(expect) > 1) sprintf("[[%s]]", toString(shown)) else shown
  slack <- if (is.null(within)) "" else sprintf(', "within": %g', within)
  cases <<- c(cases, sprintf(' {"formula": "%s", "expect": %s%s}', gsub("'", '\\\\"', formula), value, slack))
}
keep <- function(name, values) {
  rows <- if (is.matrix(values)) sprintf("[%s]", apply(values, 1, paste, collapse = ",")) else values
  sets <<- c(sets, sprintf(' "%s": [%s]', name, paste(rows, collapse = ",")))
  values
}
# Three cases from the lower and the upper tail; the formula has %s for the alternative.
add_tails <- function(tails, formula) {
  p <- c(min(1, 2 * min(tails)), tails[2], tails[1])
  for (i in 1:3) add(p[i], sprintf(formula, sprintf("'%s'", SIDES[i])))
}
tails <- function(all, observed, chance = 1 / length(all)) {
  c(sum(chance * (all <= observed + 1e-9)), sum(chance * (all >= observed - 1e-9)))
}
r_tails <- function(test) c(test("less")$p.value, test("greater")$p.value)

# Every distinct order of the values, one a row.
orders <- function(values) {
  if (length(unique(values)) == 1) return(matrix(values, 1))
  rest <- orders(values[values != values[1]])
  places <- combn(length(values), ncol(rest))
  do.call(rbind, lapply(seq_len(ncol(places)), function(i) {
    block <- matrix(values[1], nrow(rest), length(values))
    block[, places[, i]] <- rest
    block
  }))
}
concordance <- function(x, rows) {
  s <- 0
  for (i in seq_along(x)) for (j in seq_len(i - 1)) s <- s + sign(x[i] - x[j]) * sign(rows[, i] - rows[, j])
  s
}
convolved <- function(a, b) {
  sum <- numeric(length(a) + length(b) - 1)
  for (i in which(b > 0)) sum[seq_along(a) + i - 1] <- sum[seq_along(a) + i - 1] + b[i] * a
  sum
}

# Spearman and Kendall
x <- keep("x12", c(1, 2, 2, 3, 4, 5, 6, 6, 7, 8, 9, 10))
y <- keep("y12", c(2, 1, 1, 3, 1, 2, 4, 1, 3, 4, 2, 4))
add(cor(x, y, method = "spearman"), "SPEARMAN.R(@x12,@y12)")
add(cor(x, y, method = "kendall"), "KENDALL.TAU(@x12,@y12)")
all <- orders(rank(y))
add_tails(tails(all %*% rank(x), sum(rank(x) * rank(y))), "SPEARMAN.P(@x12,@y12,%s,'exact')")
add_tails(tails(concordance(x, all), concordance(x, t(y))), "KENDALL.P(@x12,@y12,%s,'exact')")
add_tails(r_tails(function(side) cor.test(x, y, side, "spearman", exact = FALSE)), "SPEARMAN.P(@x12,@y12,%s,'t')")
add_tails(r_tails(function(side) cor.test(x, y, side, "kendall", exact = FALSE)), "KENDALL.P(@x12,@y12,%s,'normal')")
x <- keep("x9", sample(9))
y <- keep("y9", rank(x + rnorm(9, 0, 3)))
add_tails(r_tails(function(side) cor.test(x, y, side, "spearman")), "SPEARMAN.P(@x9,@y9,%s)")
x <- keep("x170", sample(170))
y <- keep("y170", rank(rnorm(170, 0, 40) - x))
add(cor.test(x, y, "less", "kendall", exact = TRUE)$p.value, "KENDALL.P(@x170,@y170,'less')")

# Jonckheere: each group of ties is split in every way, keeping 2J for each count used of each sample.
jonckheere_tails <- function(values, size, observed) {
  states <- list("0 0 0" = 1)
  for (tie in table(values)) {
    splits <- as.matrix(subset(expand.grid(a = 0:tie, b = 0:tie, c = 0:tie), a + b + c == tie))
    after <- list()
    for (key in names(states)) for (i in seq_len(nrow(splits))) {
      used <- scan(text = key, quiet = TRUE)
      s <- splits[i, ]
      if (any(used + s > size)) next
      gain <- s[2] * (2 * used[1] + s[1]) + s[3] * (2 * (used[1] + used[2]) + s[1] + s[2])
      ways <- c(numeric(gain), states[[key]], numeric(6 * size^2 + 1))[1:(6 * size^2 + 1)] * prod(choose(size - used, s))
      to <- paste(used + s, collapse = " ")
      after[[to]] <- if (is.null(after[[to]])) ways else after[[to]] + ways
    }
    states <- after
  }
  tails(seq_along(states[[1]]) - 1, 2 * observed, states[[1]] / sum(states[[1]]))
}
g <- keep("doses", matrix(round(rnorm(30, rep(c(5, 5.5, 7), each = 10), 2)), 10))
j <- (300 + concordance(c(col(g)), t(c(g)))) / 2
add(j, "JONCKHEERE.J(@doses)")
add(300 - j, "JONCKHEERE.J(@doses,,{3,2,1})")
add_tails(jonckheere_tails(g, 10, j), "JONCKHEERE.P(@doses,,%s,'exact')")
add_tails(r_tails(function(side) cor.test(c(col(g)), c(g), side, "kendall", exact = FALSE)), "JONCKHEERE.P(@doses,,%s,'normal')")
g <- keep("untied", matrix(rank(rnorm(12, rep(1:3, each = 4))), 4))
add_tails(tails(concordance(c(g), orders(c(col(g)))), concordance(c(g), t(c(col(g))))), "JONCKHEERE.P(@untied,,%s)")

# Page
g <- keep("visits", matrix(round(rnorm(1600, rep(5 + 1:8 / 30, each = 200), 1.3)), 200))
ranks <- t(apply(g, 1, rank))
l <- sum(ranks %*% 1:8)
all <- orders(1:8)
chance <- Reduce(convolved, lapply(1:200, function(i) tabulate(2 * all %*% ranks[i, ] - 239) / nrow(all)))
doubled <- seq_along(chance) - 1 + 200 * 240
add(l, "PAGETEST.L(@visits)")
add_tails(tails(doubled, 2 * l, chance), "PAGETEST.P(@visits,%s,'exact')")
centre <- sum(chance * doubled)
z <- (2 * l - centre) / sqrt(sum(chance * (doubled - centre)^2))
add_tails(pnorm(c(z, -z)), "PAGETEST.P(@visits,%s,'normal')")

# Brunner and Munzel; each row of in_x marks the values of one first sample.
brunner <- function(in_x, values) {
  above <- (sign(outer(values, values, function(a, b) b - a)) + 1) / 2
  part <- function(own) {
    placements <- own * ((1 - own) %*% above)
    n <- sum(own[1, ])
    list(n = n, sum = rowSums(placements), spread = n * (rowSums(placements^2) - rowSums(placements)^2 / n) / (n - 1))
  }
  x <- part(in_x)
  y <- part(1 - in_x)
  list(t = (x$sum - x$n * y$n / 2) / sqrt(x$spread + y$spread),
       df = (x$spread + y$spread)^2 / (x$spread^2 / (x$n - 1) + y$spread^2 / (y$n - 1)))
}
for (n in c(10, 14)) {
  values <- c(keep(paste0("wide", n), round(rnorm(n, 12, 6))), keep(paste0("narrow", n), round(rnorm(20 - n, 9, 2))))
  in_x <- rep(1:0, c(n, 20 - n))
  observed <- brunner(t(in_x), values)
  samples <- sprintf("@wide%d,@narrow%d", n, n)
  add(observed$t, sprintf("BRUNNER.T(%s)", samples))
  add_tails(tails(brunner(orders(in_x), values)$t, observed$t), sprintf("BRUNNER.P(%s,%%s,'exact')", samples))
  add_tails(pt(c(observed$t, -observed$t), observed$df), sprintf("BRUNNER.P(%s,%%s,'t')", samples))
}

# Fisher and McNemar. R solves for the odds ratio to about four digits, so it is solved again.
for (cells in list(c(3, 1, 1, 3), c(12, 5, 7, 29), c(0, 6, 5, 2), c(7, 0, 2, 9), c(5, 99995, 21, 99979), c(5200, 4800, 4900, 5100), c(300, 20, 30, 400))) {
  counts <- matrix(cells, 2, byrow = TRUE)
  at <- do.call(sprintf, c("{%d,%d;%d,%d}", as.list(cells)))
  add(fisher.test(counts)$p.value, sprintf("FISHERTEST.P(%s)", at))
  add_tails(r_tails(function(side) fisher.test(counts, alternative = side)), sprintf("FISHERTEST.P(%s,%%s,'exact')", at))
  k <- max(0, cells[1] - cells[4]):(cells[1] + min(cells[2:3]))
  solve <- function(weight, target) {
    exp(uniroot(function(odds) {
      log <- dhyper(k, sum(counts[1, ]), sum(counts[2, ]), sum(counts[, 1]), TRUE) + odds * (k - cells[1])
      weighted.mean(weight, exp(log - max(log))) - target
    }, c(-20, 20), tol = 1e-14)$root)
  }
  if (all(cells > 0)) add(solve(k, cells[1]), sprintf("FISHERTEST.ODDS(%s)", at))
  add(c(if (cells[1] == min(k)) 0 else solve(k >= cells[1], 0.025), if (cells[1] == max(k)) Inf else solve(k <= cells[1], 0.025), 0.95),
      sprintf("FISHERTEST.CI(%s)", at))
  add_tails(r_tails(function(side) binom.test(cells[2:3], alternative = side)), sprintf("MCNEMAR.P(%s,%%s)", at))
  add(mcnemar.test(counts, correct = FALSE)$p.value, sprintf("MCNEMAR.P(%s,,'normal')", at))
  add(mcnemar.test(counts)$p.value, sprintf("MCNEMAR.P(%s,,'normal-cc')", at))
}
fisher <- fisher.test(matrix(c(12, 7, 5, 29), 2), alternative = "greater", conf.level = 0.9)
add(fisher$estimate, "FISHERTEST.ODDS({12,5;7,29})", 1e-3)
add(fisher$conf.int[1], "FISHERTEST.CI({12,5;7,29},0.9,'lower','greater')", 1e-3)
add(phyper(4e8, 8e8, 800050000, 800070000), "FISHERTEST.P({400000000,400000000;400070000,399980000},'less')")

cat('{"about": "Correlation, trend, unequal spread and 2 x 2 tables. Values from R 4.2 and enumeration, by association.R.",\n',
    '"data": {\n', paste(sets, collapse = ",\n"), '\n},\n"cases": [\n', paste(cases, collapse = ",\n"), "\n]}\n", sep = "")
