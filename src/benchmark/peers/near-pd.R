# Times R's nearPD on the matrix of CorrelationBenchmark. Needs Debian's r-cran-matrix.
#   Rscript src/benchmark/peers/near-pd.R 500 1000
for (order in as.integer(commandArgs(trailingOnly = TRUE))) {
  target <- outer(1:order, 1:order, function(i, j) {
    pmin(1, 0.5 + 0.5 * exp(-0.05 * abs(i - j)) + 0.15 * sin(i * j + i + j))
  })
  diag(target) <- 1
  time <- system.time(fit <- suppressWarnings(Matrix::nearPD(target, corr = TRUE)))
  cat(sprintf(
    "order %d: %.2f s, %d iterations, converged %s, distance %.10f\n",
    order, time[["elapsed"]], fit$iterations, fit$converged, fit$normF
  ))
}
