# Reading a result folder.

# These hold names and words, which stay text even if they look like numbers.
TEXT_COLUMNS <- c(
  "operating_model", "strategy", "baseline", "variant", "series", "scope", "period", "metric", "quantity", "component",
  "ogive", "by", "sex", "kind", "rule", "plan", "reference", "criterion", "standard", "requirement", "verdict", "note",
  "footing", "estimator", "baseline_estimator", "exceptional", "setting", "settings", "stage", "aim", "assumption",
  "measure", "scale", "answer", "objectives", "worst_operating_model", "worst_scope", "result", "file",
  "in_baseline", "in_result", "title", "caution", "direction"
)
INTEGER_COLUMNS <- c("year", "replicate", "chain", "draw", "status_year", "last_data_year", "last_year", "measured_in")
LOGICAL_COLUMNS <- c("met", "met_as_measured", "converged", "doubtful", "closed", "edited")

read_results <- function(dir, tables = NULL) {
  manifest <- read_manifest(dir)
  hashes <- stats::setNames(as.character(manifest$outputs$sha256), manifest$outputs$path)
  files <- grep("\\.csv$", names(hashes), value = TRUE)
  # The evidence follows criteria that may be edited, so the manifest does not list it.
  if (manifest$kind == "study" && file.exists(file.path(dir, "evidence.csv"))) files <- c(files, "evidence.csv")
  names(files) <- sub("\\.csv$", "", files)
  files <- files[chosen(tables, sort(names(files)), "table")]
  results <- lapply(files, function(file) read_table(file.path(dir, file)))

  hashes <- c(hashes, unlisted_hashes(dir))
  listed <- intersect(files, names(hashes))
  changed <- listed[vapply(file.path(dir, listed), sha256, character(1)) != hashes[listed]]
  doubts <- c(
    sprintf("%s has changed since Roughy wrote it, so its figures may be false.", changed),
    if ("evidence.csv" %in% files && has_newer_criteria(dir, hashes)) {
      "criteria.yaml was edited after evidence.csv was written. Run 'roughy report' on the folder to judge by it."
    },
    if (manifest$version == "1.0.0") "Roughy 1.0.0 computed these results. Its manual's upgrading.md lists the corrections since.",
    manifest$warnings$text[manifest$warnings$kind != "assumed"]
  )
  for (doubt in doubts) warning(warningCondition(doubt, class = "roughy_warning"))
  structure(results, class = "roughy_results", folder = normalizePath(dir), manifest = manifest, doubts = doubts)
}

# Those of the files that the manifest leaves out. Release 1.0.0 kept none.
unlisted_hashes <- function(dir) {
  record <- file.path(dir, ".roughy-files")
  hashes <- if (file.exists(record)) unlist(tryCatch(jsonlite::read_json(record), error = function(e) NULL))
  hashes[grepl("^[0-9a-f]{64}$", hashes)]
}

# A copied folder has new times, so the hash must show an edit too.
has_newer_criteria <- function(dir, hashes) {
  criteria <- file.path(dir, "criteria.yaml")
  isTRUE(sha256(criteria) != hashes["criteria.yaml"] && file.mtime(criteria) > file.mtime(file.path(dir, "evidence.csv")))
}

read_manifest <- function(dir) {
  if (!is_string(dir)) refuse("`dir` must be the name of a folder.")
  file <- file.path(dir, "manifest.json")
  if (!file.exists(file)) refuse(dir, " is not a folder of Roughy's results: it has no manifest.json.")
  manifest <- tryCatch(jsonlite::read_json(file, simplifyVector = TRUE, bigint_as_char = TRUE), error = function(e) NULL)
  if (!is.list(manifest) || !all(c("format_version", "kind", "version", "outputs") %in% names(manifest))) {
    refuse(file, " is damaged, or is not a manifest that Roughy wrote.")
  }
  if (manifest$format_version > 1) refuse(dir, " is of a later format than this package reads. Install that release's.")
  if (!isTRUE(manifest$complete)) refuse(dir, " is not complete: the command that was writing it has not finished.")
  manifest
}

read_table <- function(file) {
  if (!file.exists(file)) refuse(file, " is missing.")
  read <- function(...) {
    tryCatch(
      utils::read.csv(file, encoding = "UTF-8", check.names = FALSE, fill = FALSE, row.names = NULL, ...),
      error = function(e) refuse(file, " is damaged: ", conditionMessage(e))
    )
  }
  # Millions of rows read far faster with their types given, so the first rows settle those that they can.
  top <- read(colClasses = "character", nrows = 1000)
  types <- unlist(Map(column_type, names(top), top), use.names = FALSE)
  table <- read(colClasses = ifelse(is.na(types), "character", types))
  table[] <- Map(function(name, column) {
    if (!is.character(column)) return(column)
    type <- column_type(name, column)
    if (identical(type, "character")) unguarded(column) else as.vector(column, if (is.na(type)) "numeric" else type)
  }, names(table), table)
  names(table) <- unguarded(names(table))
  table
}

# NA where there is no value to go by.
column_type <- function(name, cells) {
  if (name %in% TEXT_COLUMNS) return("character")
  if (name %in% INTEGER_COLUMNS) return("integer")
  if (name %in% LOGICAL_COLUMNS) return("logical")
  cells <- cells[!is.na(cells)]
  if (length(cells) == 0) return(NA_character_)
  if (all(cells %in% c("true", "false"))) return("logical")
  if (all(grepl("^-?([0-9.]+(E-?[0-9]+)?|Inf)$", cells))) "numeric" else "character"
}

# Roughy puts an apostrophe before text that a spreadsheet would run, or that R would take as missing.
unguarded <- function(text) {
  guarded <- which(startsWith(text, "'"))
  text[guarded] <- substring(text[guarded], 2)
  text
}

print.roughy_results <- function(x, ...) {
  manifest <- attr(x, "manifest")
  cat(manifest$title, ": ", manifest$kind, ", by Roughy ", manifest$version, ", in ", attr(x, "folder"), "\n", sep = "")
  cat(sprintf("  $%-18s %9d rows\n", names(x), vapply(x, nrow, integer(1))), sep = "")
  assumed <- manifest$warnings$text[manifest$warnings$kind == "assumed"]
  writeLines(strwrap(c(sprintf("Warning: %s", attr(x, "doubts")), sprintf("Assumed: %s", assumed)), exdent = 2))
  invisible(x)
}

as_results <- function(results) {
  if (is_string(results)) return(read_results(results))
  if (!inherits(results, "roughy_results")) refuse("`results` must come from read_results(), or name a result folder.")
  results
}

table_of <- function(results, name) {
  if (!name %in% names(results)) refuse("This needs the table \"", name, "\", and these results have ", quoted(names(results)), ".")
  results[[name]]
}

# NULL chooses them all.
chosen <- function(wanted, known, what) {
  if (is.null(wanted)) return(known)
  if (length(wanted) == 0) refuse("No ", what, " was chosen. There are ", quoted(known), ".")
  unknown <- setdiff(wanted, known)
  if (length(unknown) > 0) refuse("There is no ", what, " ", quoted(unknown), ". There are ", quoted(known), ".")
  unique(as.character(wanted))
}
