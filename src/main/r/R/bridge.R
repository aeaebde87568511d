# Runs the engine's jobs, and fetches their results. The engine works on a thread of its own, and asks when it needs an R function.

bridge <- function(name) paste0("io/faircap/host/internal/", name)

OBJECT <- "Ljava/lang/Object;"
JOB <- "Lio/faircap/host/internal/Job;"
POLL_MILLISECONDS <- 50L

.onLoad <- function(libname, pkgname) {
  .jpackage(pkgname, lib.loc = libname)
  version <- .jcall("java/lang/System", "S", "getProperty", "java.specification.version")
  if (as.numeric(version) < 17) {
    stop("faircap needs Java 17 or later, but R uses Java ", version, ". See R CMD javareconf.", call. = FALSE)
  }
}

fail <- function(...) stop(errorCondition(paste0(...), class = "faircap_error"))

# Calls a static method of the bridge, whose refusals are written for the user.
make <- function(class, method, ...) {
  value <- .jcall(bridge(class), OBJECT, method, ..., check = FALSE)
  problem <- .jgetEx(clear = TRUE)
  if (!is.null(problem)) fail(.jcall(problem, "S", "getMessage"))
  value
}

# Each call of a function is a study of its own.
new_session <- function(language) {
  session <- new.env()
  session$java <- .jnew(bridge("HostStudy"), language, enc2utf8(getwd()), language == "study")
  session$functions <- list()
  session$printed <- character()
  session
}

run_word <- function(session, word, values, options = list()) {
  values <- to_list(values, session)
  options <- to_map(options, session)
  follow(.jcall(session$java, JOB, "run", word, values, options), session)
}

# Returns the job's value. Leaving early, as on an interrupt, stops the job.
follow <- function(job, session) {
  on.exit(.jcall(job, "V", "cancel"))
  text <- function() .jcall(job, "S", "text")
  raised <- NULL
  repeat {
    switch(.jcall(job, "S", "next", POLL_MILLISECONDS),
      idle = Sys.sleep(0),
      question = raised <- answer(.jcast(.jcall(job, OBJECT, "content"), bridge("Question")), session),
      progress = if (interactive()) cat(text(), file = stderr()),
      print = session$printed <- c(session$printed, text()),
      note = message(text()),
      warning = warning(text(), call. = FALSE),
      done = return(.jcall(job, OBJECT, "content")),
      failed = {
        if (is.null(raised)) fail(text())
        raised$message <- text()
        stop(raised)
      })
  }
}

items <- function(java_list, class) {
  lapply(seq_len(.jcall(java_list, "I", "size")) - 1L, function(at) .jcast(.jcall(java_list, OBJECT, "get", at), bridge(class)))
}

fetch_result <- function(result, session) {
  result <- .jcast(result, bridge("HostResult"))
  sheets <- items(follow(.jcall(result, JOB, "tables", TRUE), session), "HostSheet")
  tables <- stats::setNames(lapply(sheets, fetch_table), vapply(sheets, .jcall, "", "S", "name"))
  main <- tables[[intersect(c("ranking", "points", "constituents"), names(tables))[1]]]
  text <- .jcall(follow(.jcall(result, JOB, "text", FALSE), session), "S", "toString")
  structure(main, tables = tables, text = text, class = c("faircap_result", "data.frame"))
}

fetch_table <- function(sheet) {
  labels <- .jcall(sheet, "[S", "columns")
  columns <- lapply(seq_along(labels) - 1L, function(column) {
    type <- .jcall(sheet, "S", "type", column)
    if (type %in% c("logical", "character")) return(as.vector(.jcall(sheet, "[S", "texts", column), type))
    numbers <- .jcall(sheet, "[D", "numbers", column)
    if (type == "time") from_seconds(numbers) else replace(numbers, is.nan(numbers), NA)
  })
  as.data.frame(stats::setNames(columns, labels), check.names = FALSE)
}
