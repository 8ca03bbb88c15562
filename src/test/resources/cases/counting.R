# Exact null distributions by plain counting. Scores are whole numbers, such as doubled midranks.

FEW_GROUPS <- 4

# a + b, where b starts `shift` places later; cut to `size` places.
add_shifted <- function(a, b, shift, size) {
  size <- min(size, max(length(a), length(b) + shift))
  fit <- function(v) if (length(v) > size) v[seq_len(size)] else c(v, numeric(size - length(v)))
  fit(a) + fit(c(numeric(shift), b))
}

halved <- function(scores) if (all(scores %% 2 == 0)) 2 else 1

# P(T <= t), where T adds each score with a chance of 1/2.
tossed_at_most <- function(scores, t) {
  groups <- rle(sort(scores))
  if (length(groups$values) <= FEW_GROUPS) return(tossed_by_groups(groups$values, groups$lengths, t))
  if (t < 0) return(0)
  if (t > sum(scores) / 2 && length(scores) > 100) return(1 - tossed_at_most(scores, sum(scores) - t - 1))
  unit <- halved(scores)
  chance <- 1
  for (score in sort(scores) / unit) chance <- add_shifted(chance, chance, score, t %/% unit + 1) / 2
  sum(chance)
}

tossed_by_groups <- function(values, sizes, t) {
  if (!length(values)) return(as.numeric(t >= 0))
  k <- 0:sizes[1]
  chance <- dbinom(k, sizes[1], 0.5)
  k <- k[chance > 0]
  rest <- if (length(values) == 2) pbinom((t - k * values[1]) %/% values[2], sizes[2], 0.5)
          else sapply(t - k * values[1], function(left) tossed_by_groups(values[-1], sizes[-1], left))
  sum(chance[chance > 0] * rest)
}

# P(T <= t), where T adds n scores drawn without replacement.
drawn_at_most <- function(scores, n, t) {
  scores <- sort(scores)
  groups <- rle(scores)
  if (length(groups$values) == 1) return(as.numeric(t >= n * scores[1]))
  if (length(groups$values) <= FEW_GROUPS) return(drawn_by_groups(groups$values, groups$lengths, n, t))
  unit <- halved(scores)
  scores <- scores / unit
  size <- t %/% unit - sum(scores[1:n]) + 1
  if (size < 1) return(0)
  # ways[[k + 1]] counts the draws of k scores by how far their sum lies above the least one.
  ways <- c(list(1), rep(list(0), n))
  for (i in seq_along(scores)) {
    for (k in min(i, n):max(1, n - length(scores) + i)) {
      ways[[k + 1]] <- add_shifted(ways[[k + 1]], ways[[k]], scores[i] - scores[k], size)
    }
  }
  sum(ways[[n + 1]]) / choose(length(scores), n)
}

drawn_by_groups <- function(values, sizes, n, t) {
  if (length(values) == 2) return(phyper((t - n * values[1]) %/% diff(values), sizes[2], sizes[1], n))
  k <- max(0, n - sum(sizes[-1])):min(n, sizes[1])
  rest <- mapply(function(m, left) drawn_by_groups(values[-1], sizes[-1], m, left), n - k, t - k * values[1])
  sum(dhyper(k, sizes[1], sum(sizes[-1]), n) * rest)
}

# The sum of squared rank sums, for every way to deal the ranks into groups of one size.
dealt_squares <- function(ranks, size) {
  if (length(ranks) == size) return(sum(ranks)^2)
  unlist(combn(length(ranks), size, function(i) sum(ranks[i])^2 + dealt_squares(ranks[-i], size), simplify = FALSE))
}

# The same for every way to arrange each row of ranks.
arranged_squares <- function(ranks) {
  orders <- expand.grid(rep(list(seq_len(ncol(ranks))), ncol(ranks)))
  orders <- as.matrix(orders[!apply(orders, 1, anyDuplicated), ])
  sums <- matrix(0, 1, ncol(ranks))
  for (i in seq_len(nrow(ranks))) {
    pick <- expand.grid(seq_len(nrow(sums)), seq_len(nrow(orders)))
    sums <- sums[pick[[1]], , drop = FALSE] + matrix(ranks[i, orders[pick[[2]], ]], ncol = ncol(ranks))
  }
  rowSums(sums^2)
}
