# R's values as the engine's.

object <- function(value) .jcast(value, "java/lang/Object")

to_java <- function(value, session, name = "custom") {
  if (inherits(value, "jobjRef")) return(object(value))
  if (is.function(value)) return(.jcall(session$java, OBJECT, "estimator", keep(value, session), enc2utf8(name)))
  if (inherits(value, "faircap_source")) fail("data_source(...) cannot stand here.")
  if (is_table(value)) return(if (has_text(value)) to_columns(value, session) else to_table(value))
  if (is.list(value)) return(to_collection(value, session))
  if (is.factor(value) || inherits(value, "Date")) value <- as.character(value)
  if (!is.numeric(value) && (anyNA(value) || !(is.character(value) || is.logical(value)))) {
    fail("Only numbers, text, TRUE, FALSE, dates, tables, functions and lists of these can be passed, without NA.")
  }
  if (!is.null(names(value)) || (length(value) != 1 && !is.numeric(value))) return(to_collection(as.list(value), session))
  if (length(value) != 1) return(object(.jarray(as.double(value))))
  if (is.character(value)) return(object(.jnew("java/lang/String", enc2utf8(value))))
  object(if (is.logical(value)) .jnew("java/lang/Boolean", value) else .jnew("java/lang/Double", as.double(value)))
}

to_collection <- function(items, session) object(if (is.null(names(items))) to_list(items, session) else to_map(items, session))

to_list <- function(items, session) {
  collection <- .jnew("java/util/ArrayList")
  for (item in items) .jcall(collection, "Z", "add", to_java(item, session))
  .jcast(collection, "java/util/List")
}

to_map <- function(items, session, keys = names(items)) {
  if (anyDuplicated(keys)) fail("The name '", keys[anyDuplicated(keys)], "' is used twice.")
  map <- .jnew("java/util/LinkedHashMap")
  for (at in seq_along(items)) .jcall(map, OBJECT, "put", to_java(keys[at], session), to_java(items[[at]], session, keys[at]))
  .jcast(map, "java/util/Map")
}

measure_word <- function(word, argument) structure(list(word = word, argument = argument), class = "faircap_measure")
valueAtRisk <- function(level) measure_word("valueAtRisk", level)
distortion <- function(g) measure_word("distortion", g)
wang <- function(shift) measure_word("wang", shift)
proportionalHazard <- function(power) measure_word("proportionalHazard", power)
dual <- function(power) measure_word("dual", power)

to_measure <- function(measure, session) {
  if (is.function(measure)) measure <- measure_word("weightedVar", measure)
  if (inherits(measure, "faircap_measure")) {
    argument <- measure$argument
    if (is.function(argument)) argument <- .jcall(session$java, OBJECT, "density", keep(argument, session))
    return(run_word(session, measure$word, list(argument)))
  }
  levels <- suppressWarnings(as.numeric(names(measure)))
  if (!is.numeric(measure) || length(levels) != length(measure) || anyNA(levels)) {
    fail("measure must be weights named by their alphas, as in c(\"0.01\" = 0.3, \"0.05\" = 0.7), a density, ",
         "valueAtRisk(0.005), or a distortion such as wang(0.3).")
  }
  weights <- lapply(unique(levels), function(level) sum(measure[levels == level]))
  run_word(session, "weightedVar", list(to_map(weights, session, unique(levels))))
}
