allocate <- function(x, using = "nonparametric", alpha = 0.05, ...,
                     type = c("pnl", "losses", "returns", "prices"), positions = NULL, groups = NULL, measure = NULL) {
  options <- c(list(using = using), level(alpha, measure, missing(alpha)), list(...))
  apply_verb("allocate", x, match.arg(type), positions, groups, options, substitute(using))
}

backtest <- function(x, using = "nonparametric", alpha = 0.05, window = 250, ...,
                     type = c("pnl", "losses", "returns", "prices"), positions = NULL, groups = NULL, measure = NULL) {
  options <- c(level(alpha, measure, missing(alpha)), list(...))
  rolls <- !"capital" %in% names(options)
  if (rolls || !missing(using)) options$using <- using
  if (rolls || !missing(window)) options$window <- window
  with_times(apply_verb("backtest", x, match.arg(type), positions, groups, options, substitute(using)), row_times(x))
}

compare <- function(x, using = NULL, alpha = 0.05, ...,
                    type = c("pnl", "losses", "returns", "prices"), positions = NULL, groups = NULL, measure = NULL) {
  options <- c(list(using = if (!is.null(using)) as.list(c(using))), level(alpha, measure, missing(alpha)), list(...))
  apply_verb("compare", x, match.arg(type), positions, groups, options, NULL)
}

audit <- function(x, using = "nonparametric", alpha = 0.05, ...,
                  type = c("pnl", "losses", "returns", "prices"), positions = NULL, groups = NULL, measure = NULL) {
  options <- c(list(using = using), level(alpha, measure, missing(alpha)), list(...))
  apply_verb("audit", x, match.arg(type), positions, groups, options, substitute(using))
}

convergence <- function(x, using = "nonparametric", alpha = 0.05, ...,
                        type = c("pnl", "losses", "returns", "prices"), positions = NULL, groups = NULL, measure = NULL) {
  options <- c(list(using = using), level(alpha, measure, missing(alpha)), list(...))
  apply_verb("convergence", x, match.arg(type), positions, groups, options, substitute(using))
}

explain <- function(x, from, to = NULL, using = "nonparametric", alpha = 0.05, ...,
                    type = c("pnl", "losses", "returns", "prices"), positions = NULL, groups = NULL, measure = NULL) {
  options <- c(list(from = from, to = to, using = using), level(alpha, measure, missing(alpha)), list(...))
  apply_verb("explain", x, match.arg(type), positions, groups, options, substitute(using))
}

whatIf <- function(x, adding = NULL, without = NULL, using = "nonparametric", alpha = 0.05, ...,
                   type = c("pnl", "losses", "returns", "prices"), positions = NULL, groups = NULL, measure = NULL) {
  options <- c(list(adding = adding, without = without, using = using), level(alpha, measure, missing(alpha)), list(...))
  apply_verb("whatIf", x, match.arg(type), positions, groups, options, substitute(using))
}

describe <- function(x, ..., type = c("pnl", "losses", "returns", "prices"), positions = NULL, groups = NULL) {
  apply_verb("describe", x, match.arg(type), positions, groups, list(...), NULL)
}

study <- function(text, variables = list(), file = NULL) {
  if (missing(text) == is.null(file)) fail("Give either the text of a study, or file.")
  code <- if (is.null(file)) paste0(text, "\n", collapse = "") else normalizePath(file, mustWork = TRUE)
  session <- new_session("study")
  bound <- to_map(variables, session)
  done <- follow(.jcall(session$java, JOB, "runScript", enc2utf8(code), !is.null(file), bound), session)
  results <- lapply(items(done, "HostResult"), fetch_result, session = session)
  structure(results, printed = paste(session$printed, collapse = ""), class = "faircap_study")
}

level <- function(alpha, measure, alpha_is_default) {
  if (is.null(measure)) return(list(alpha = alpha))
  if (!alpha_is_default) fail("measure replaces alpha, so give only one of them.")
  list(measure = measure)
}

# A function is called after the variable that it was written as.
apply_verb <- function(verb, x, type, positions, groups, options, written) {
  if (length(options) > 0 && (is.null(names(options)) || !all(nzchar(names(options))))) fail("Every further argument needs a name.")
  options <- Filter(Negate(is.null), c(options, list(positions = positions, groups = groups)))
  if (anyDuplicated(names(options))) fail("The name '", names(options)[anyDuplicated(names(options))], "' is used twice.")
  session <- new_session("r")
  # Beside capital or factors, the options of a source are theirs.
  own <- if (any(c("capital", "factors") %in% names(options))) keywords(verb) else if (verb == "explain") c("from", "to")
  own <- c(own, plugin_options(c(options[["using"]], options[["base"]]), session))
  options <- with_sources(define(session, x, type, options, own), session)
  if (!is.null(options[["measure"]])) options$measure <- to_measure(options[["measure"]], session)
  to_estimator <- function(using, name) {
    if (is.function(using)) named_model(using, name, options[["alpha"]], session) else with_sources(using, session)
  }
  using <- options[["using"]]
  if (verb == "compare" && !is.null(using)) {
    labels <- if (is.null(names(using))) "custom" else replace(names(using), !nzchar(names(using)), "custom")
    options$using <- unname(Map(to_estimator, using, labels))
  } else if (!is.null(using)) {
    options$using <- to_estimator(using, if (is.name(written)) as.character(written) else "custom")
  }
  fetch_result(run_word(session, verb, list(), options), session)
}

plugin_options <- function(using, session) {
  unlist(lapply(Filter(is.character, as.list(using)), function(name) {
    strsplit(.jcall(follow(.jcall(session$java, JOB, "pluginOptions", enc2utf8(name[1])), session), "S", "toString"), "\n")
  }))
}

with_sources <- function(options, session) {
  for (name in intersect(c("capital", "factors"), names(options))) {
    if (inherits(options[[name]], "faircap_source")) {
      source <- to_source(options[[name]], list(), session, paste("the", name))
      options <- c(replace(options, name, list(source$value)), source$options)
    }
  }
  options
}

# The engine numbers the rows of a series that has no calendar dates.
with_times <- function(result, times) {
  for (name in c("capital", "totals", "evidence")) {
    table <- attr(result, "tables")[[name]]
    if (!is.null(times) && !is.null(table) && names(table)[1] == "row") {
      table[[1]] <- times[table$row]
      names(table)[1] <- "time"
      attr(result, "tables")[[name]] <- table
    }
  }
  result
}
