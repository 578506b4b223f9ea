# Times R's nearPD on the matrix of CorrelationBenchmark. `Report` runs it. It needs Debian's r-cran-matrix.
# The argument is the order. The output is the milliseconds of one run and then the distance, which the report checks.
invisible(loadNamespace("Matrix"))
argument <- commandArgs(trailingOnly = TRUE)
if (argument == "version") {
  cat(format(packageVersion("Matrix")), "\n")
  quit()
}
order <- as.integer(argument)
target <- outer(1:order, 1:order, function(i, j) {
  pmin(1, 0.5 + 0.5 * exp(-0.05 * abs(i - j)) + 0.15 * sin(i * j + i + j))
})
diag(target) <- 1
repair <- function(matrix) suppressWarnings(Matrix::nearPD(matrix, corr = TRUE))
invisible(repair(target[1:20, 1:20]))
time <- system.time(fit <- repair(target))
cat(sprintf("%.1f %.10f\n", 1000 * time[["elapsed"]], fit$normF))
