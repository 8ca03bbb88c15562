# Computes the expected values of the cases in R, apart from Midrank's code. Needs jsonlite.
#
#     Rscript references.R first.json textbook.json options.json pitfalls.json several.json large.json
#
# It rewrites each value that differs, so `git diff` shows any disagreement; give a new case
# "expect": null. A case that states one of Midrank's rules of input has no value in R, and is
# listed. large.json takes some minutes, and the others seconds.
here <- dirname(sub("--file=", "", grep("--file=", commandArgs(), value = TRUE)))
source(file.path(here, "counting.R"))
source(file.path(here, "functions.R"))

# A column or a table of numbers with NA for blanks and marks, or a column of labels.
data_set <- function(cells) {
  plain <- function(row) unlist(lapply(row, function(cell) if (is.null(cell)) NA else cell))
  if (!is.list(cells[[1]])) return(plain(cells))
  headed <- is.character(cells[[1]][[1]])
  table <- do.call(rbind, lapply(if (headed) cells[-1] else cells, plain))
  if (headed) colnames(table) <- plain(cells[[1]])
  table
}

# A formula is nearly R, in which an argument that is left out also takes its default.
compute <- function(formula, data) {
  code <- gsub("@", "data$", gsub("FALSE()", "FALSE", formula, fixed = TRUE))
  eval(str2lang(chartr(";}", ",)", gsub("{", "c(", code, fixed = TRUE))))
}

as_json <- function(value, array) {
  if (is.character(value)) return(sprintf('"%s"', value))
  text <- ifelse(is.finite(value), sprintf("%.15g", value), '"#N/A"')
  if (!array) return(text[1])
  sprintf("[%s]", toString(sprintf("[%s]", apply(rbind(text), 1, toString))))
}

agrees <- function(value, case) {
  stored <- unlist(case$expect)
  if (is.null(stored) || is.character(value)) return(identical(value, stored))
  stored <- suppressWarnings(as.numeric(stored))
  value <- if (is.list(case$expect)) c(t(value)) else value[1]
  slack <- if (is.null(case$within)) pmax(1e-10 * abs(stored), 1e-12 * (stored == 0)) else case$within
  length(value) == length(stored) && isTRUE(all(ifelse(is.na(stored), !is.finite(value), abs(value - stored) <= slack)))
}

for (file in commandArgs(trailingOnly = TRUE)) {
  lines <- readLines(file, encoding = "UTF-8")
  data <- lapply(jsonlite::read_json(file)$data, data_set)
  computed <- 0
  for (i in grep('^ *\\{"formula"', lines)) {
    case <- jsonlite::parse_json(sub(",$", "", lines[i]))
    is_error <- is.character(case$expect) && startsWith(case$expect, "#")
    value <- if (!is_error) tryCatch(suppressWarnings(compute(case$formula, data)), error = function(e) NULL)
    if (is.null(value) || all(is.na(value))) {
      cat("  by rule:", case$formula, "\n")
      next
    }
    computed <- computed + 1
    if (!agrees(value, case)) {
      array <- is.list(case$expect) || is.null(case$expect) && length(value) > 1
      lines[i] <- sub('"expect": (\\[.*\\]|[^,}]*)', paste('"expect":', as_json(value, array)), lines[i])
      cat("  rewritten:", case$formula, "\n")
    }
  }
  writeLines(lines, file, useBytes = TRUE)
  cat(file, ": ", computed, " values computed\n", sep = "")
}
