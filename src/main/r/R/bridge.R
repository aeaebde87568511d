# Carries values to the engine, and its tables back.

BRIDGE <- "io/faircap/host/internal/RBridge"

.onLoad <- function(libname, pkgname) {
  .jpackage(pkgname, lib.loc = libname)
  version <- .jcall("java/lang/System", "S", "getProperty", "java.specification.version")
  if (as.numeric(version) < 17) {
    stop("faircap needs Java 17 or later, but R uses Java ", version, ". See R CMD javareconf.", call. = FALSE)
  }
}

fail <- function(...) stop(errorCondition(paste0(...), class = "faircap_error"))

# Calls a static method of the bridge, whose refusals are written for the user.
make <- function(type, method, ...) {
  value <- .jcall(BRIDGE, type, method, ..., check = FALSE)
  problem <- .jgetEx(clear = TRUE)
  if (!is.null(problem)) fail(.jcall(problem, "S", "getMessage"))
  value
}

object <- function(value) .jcast(value, "java/lang/Object")

to_java <- function(value) {
  if (inherits(value, "jobjRef")) return(object(value))
  if (is_table(value)) return(object(to_table(value)))
  if (is.list(value)) return(object(to_collection(value)))
  if (is.factor(value) || inherits(value, "Date")) value <- as.character(value)
  if (!is.numeric(value) && (anyNA(value) || !(is.character(value) || is.logical(value)))) {
    fail("Only numbers, text, TRUE, FALSE, dates, tables and lists of these can be passed, without NA.")
  }
  if (!is.null(names(value)) || (length(value) != 1 && !is.numeric(value))) return(object(to_collection(as.list(value))))
  if (length(value) != 1) return(object(.jarray(as.double(value))))
  if (is.character(value)) return(object(.jnew("java/lang/String", enc2utf8(value))))
  object(if (is.logical(value)) .jnew("java/lang/Boolean", value) else .jnew("java/lang/Double", as.double(value)))
}

to_collection <- function(items) {
  if (is.null(names(items))) {
    collection <- .jnew("java/util/ArrayList")
    for (item in items) .jcall(collection, "Z", "add", to_java(item))
    return(collection)
  }
  if (anyDuplicated(names(items))) fail("The name '", names(items)[anyDuplicated(names(items))], "' is used twice.")
  map <- .jnew("java/util/LinkedHashMap")
  for (at in seq_along(items)) .jcall(map, "Ljava/lang/Object;", "put", to_java(names(items)[at]), to_java(items[[at]]))
  map
}

# Runs code, or else a file, and returns its results as data frames.
run <- function(code, file, variables, shows_lines) {
  bridge <- .jnew(BRIDGE)
  for (name in names(variables)) .jcall(bridge, "V", "bind", name, to_java(variables[[name]]))
  problem <- .jcall(bridge, "S", "run", enc2utf8(code), file, shows_lines)
  for (remark in .jcall(bridge, "[S", "remarks")) {
    if (startsWith(remark, "warning: ")) warning(sub("^warning: ", "", remark), call. = FALSE)
    if (startsWith(remark, "note: ")) message(sub("^note: ", "", remark))
  }
  if (nzchar(problem)) fail(problem)
  results <- lapply(seq_len(.jcall(bridge, "I", "resultCount")) - 1L, fetch_result, bridge = bridge)
  structure(results, printed = .jcall(bridge, "S", "printed"), class = "faircap_study")
}

fetch_result <- function(index, bridge) {
  table_names <- .jcall(bridge, "[S", "open", index)
  tables <- stats::setNames(lapply(seq_along(table_names) - 1L, fetch_table, bridge = bridge), table_names)
  main <- tables[[intersect(c("ranking", "points", "constituents"), table_names)[1]]]
  structure(main, tables = tables, text = .jcall(bridge, "S", "text", index), class = c("faircap_result", "data.frame"))
}

fetch_table <- function(table, bridge) {
  labels <- .jcall(bridge, "[S", "columnNames", table)
  columns <- lapply(seq_along(labels) - 1L, function(column) {
    type <- .jcall(bridge, "S", "columnType", table, column)
    if (type != "numeric") return(as.vector(.jcall(bridge, "[S", "texts", table, column), type))
    numbers <- .jcall(bridge, "[D", "numbers", table, column)
    replace(numbers, is.nan(numbers), NA)
  })
  if (labels[1] == "date") columns[[1]] <- from_iso(columns[[1]])
  as.data.frame(stats::setNames(columns, labels), check.names = FALSE)
}
