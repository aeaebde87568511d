# R functions as estimators and densities.

# Returns the number by which the engine will ask for it.
keep <- function(model, session) {
  session$functions <- c(session$functions, model)
  length(session$functions)
}

# Returns the error that the function raised, if any. It waits until the engine has said on which day that was.
answer <- function(question, session) {
  tryCatch({
    model <- session$functions[[.jcall(question, "I", "function")]]
    level <- .jcall(question, "D", "level")
    value <- if (.jcall(question, "Z", "hasWindow")) estimate(model, question, level) else model(level)
    if (!is.list(value) || !"capital" %in% names(value)) value <- list(capital = value)
    capital <- drop(unlist(value[["capital"]]))
    if (!is.numeric(capital) || length(capital) == 0 || length(dim(capital)) > 1) fail("It must return a numeric vector.")
    .jcall(question, "V", "answer", .jarray(enc2utf8(as.character(names(capital)))), .jarray(as.double(capital)),
           .jarray(as.double(value[["valueAtRisk"]])))
    NULL
  }, error = function(raised) {
    .jcall(question, "V", "refuse", enc2utf8(conditionMessage(raised)))
    raised
  })
}

estimate <- function(model, question, level) {
  columns <- .jcall(question, "[S", "names")
  keys <- .jcall(question, "[D", "keys")
  rows <- if (.jcall(question, "Z", "isDated")) format(from_seconds(keys))
  window <- matrix(.jcall(question, "[D", "values"), ncol = length(columns), dimnames = list(rows, columns))
  # An argument with a default is the function's own: an alpha may well be a smoothing factor.
  own <- formals(model)[-1]
  required <- names(Filter(function(default) identical(default, quote(expr = )), own))
  extras <- list()
  if ("alpha" %in% required) {
    if (is.nan(level)) fail("It needs a single alpha, so it cannot serve a mixture.")
    extras$alpha <- level
  }
  if ("probabilities" %in% required) extras$probabilities <- .jcall(question, "[D", "probabilities")
  if ("date" %in% required) extras["date"] <- list(date_of(question, "date"))
  if ("previous" %in% required) {
    capital <- .jcall(question, "[D", "previous")
    extras["previous"] <- list(if (length(capital) > 0) structure(capital, names = columns, date = date_of(question, "previousDate")))
  }
  do.call(function(...) model(window, ...), extras)
}

date_of <- function(question, method) {
  text <- .jcall(question, "S", method)
  if (nzchar(text)) as.Date(text)
}

# The function under the name that results give it.
named_model <- function(model, name, level, session) {
  own <- formals(model)[["alpha"]]
  if (!missing(own) && is.numeric(own) && !identical(own, level)) {
    warning("The estimator '", name, "' keeps its own alpha = ", own, ", which is not the one that it is judged at. ",
            "To be given that one, it needs an argument alpha without a default.", call. = FALSE)
  }
  if ("previous" %in% names(Filter(is.null, formals(model)))) {
    warning("The estimator '", name, "' keeps its own previous = NULL. To be given that, it needs an argument previous without a default.", call. = FALSE)
  }
  to_java(model, session, name)
}
