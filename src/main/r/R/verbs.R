allocate <- function(x, using = "nonparametric", alpha = 0.05, ..., type = c("pnl", "losses", "returns", "prices"),
                     positions = NULL, groups = NULL, measure = NULL) {
  apply_verb("allocate", x, match.arg(type), positions, groups,
             c(list(using = using), level(alpha, measure, missing(alpha)), list(...)))
}

backtest <- function(x, using = "nonparametric", alpha = 0.05, window = 250, ...,
                     type = c("pnl", "losses", "returns", "prices"), positions = NULL, groups = NULL, measure = NULL) {
  options <- c(level(alpha, measure, missing(alpha)), list(...))
  rolls <- !"capital" %in% names(options)
  if (rolls || !missing(using)) options$using <- using
  if (rolls || !missing(window)) options$window <- window
  with_times(apply_verb("backtest", x, match.arg(type), positions, groups, options), row_times(x))
}

study <- function(text, variables = list(), file = NULL) {
  if (missing(text) == is.null(file)) fail("Give either the text of a study, or file.")
  if (is.null(file)) {
    run(paste0(text, "\n", collapse = ""), getwd(), variables, TRUE)
  } else {
    run("", normalizePath(file, mustWork = TRUE), variables, TRUE)
  }
}

level <- function(alpha, measure, alpha_is_default) {
  if (is.null(measure)) return(list(alpha = alpha))
  if (!alpha_is_default) fail("measure replaces alpha, so give only one of them.")
  levels <- suppressWarnings(as.numeric(names(measure)))
  if (!is.numeric(measure) || length(levels) != length(measure) || anyNA(levels)) {
    fail("measure must be weights named by their levels, as in c(\"0.01\" = 0.3, \"0.05\" = 0.7).")
  }
  list(measure = make("Lio/faircap/measure/RiskMeasure;", "mixture", .jarray(levels), .jarray(as.double(measure))))
}

apply_verb <- function(verb, x, type, positions, groups, options) {
  if (!all(nzchar(names(options)))) fail("Every further argument needs a name.")
  if (!is.null(positions) && is.null(names(positions))) fail("positions must be named, as in c(DAX = 1, SMI = -1).")
  if (!is_table(x) && !is.numeric(x)) fail("x must be a matrix, a data frame or a time series.")
  code <- sprintf("portfolio { %s(x)%s%s }; %s(options)", type,
                  if (is.null(positions)) "" else "; positions(held)", if (is.null(groups)) "" else "; groups(sums)", verb)
  variables <- list(x = to_table(x), held = positions, sums = groups, options = options)
  run(code, getwd(), Filter(Negate(is.null), variables), FALSE)[[1]]
}

# The engine numbers the rows of a series that has no calendar dates.
with_times <- function(result, times) {
  for (name in c("capital", "totals")) {
    table <- attr(result, "tables")[[name]]
    if (!is.null(times) && names(table)[1] == "row") {
      table[[1]] <- times[table$row]
      names(table)[1] <- "time"
      attr(result, "tables")[[name]] <- table
    }
  }
  result
}
